import { NextRequest } from "next/server";
import { expect, test, vi } from "vitest";
import { proxy } from "@/proxy";

test.each([
  ["/lab?olt=a", "", 404],
  ["/lab", "http://127.0.0.1:1/token", 200],
  ["/olts", "", 200],
])("%s with the Lab's URL set to '%s' gives %i", (path, labUrl, status) => {
  vi.stubEnv("LINEUP_LAB_URL", labUrl);
  expect(proxy(new NextRequest(`http://127.0.0.1${path}`)).status).toBe(status);
});
