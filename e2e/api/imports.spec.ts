import { expect, test } from "../harness/fixtures";
import { oneChannel } from "../harness/lineups";

const CHANNEL = "239.79.0.1";

test("takes a file's bytes through the API, and an upload only from its own pages", async ({
  page,
  api,
  addOlt,
  baseURL,
}) => {
  const { name, agent } = await addOlt(oneChannel(CHANNEL, 2));
  const file = `olt,onu,port,name,account,channels\n${name},0,101,Ada,007,${CHANNEL}\n${name},0,102,,,Nothing\n`;
  const post = (query: string) =>
    page.request.post(`/api/v1/imports/customers${query}`, {
      data: Buffer.from(file),
      headers: {
        authorization: `Bearer ${api.token}`,
        "content-type": "application/json",
        "idempotency-key": name,
      },
    });

  const refused = await post("");
  expect(refused.status()).toBe(422);
  expect(await refused.json()).toMatchObject({
    detail: expect.stringContaining("line 3, column channels"),
    file: { problems: [{ line: 3, column: "channels" }] },
  });
  expect(await (await post("?skipBadRows=true&dryRun=true")).json()).toMatchObject({ status: "planned" });
  const upload = await page.request.post("/api/imports/channels", {
    // Past the size at which Next would cut a body short, with the row at its end.
    data: Buffer.from(`#EXTM3U\n#${"x".repeat(11_000_000)}\nudp://@${CHANNEL}`),
    headers: { origin: baseURL ?? "" },
  });
  expect(await upload.json()).toMatchObject({ file: { rows: 1, badRows: 0 } });
  const foreign = await page.request.post("/api/imports/customers?skipBadRows=true&apply=1", {
    data: file,
    headers: { origin: "http://127.0.0.1:1" },
  });
  expect(foreign.status()).toBe(403);
  expect(agent.keysOf({ onu: 0, port: 101 })).toEqual([]);

  const change = await (await post("?skipBadRows=true&wait=30")).json();
  expect(change).toMatchObject({ status: "confirmed", counts: { total: 1, confirmed: 1 } });
  expect(agent.keysOf({ onu: 0, port: 101 })).toEqual([1]);
  expect(await (await post("?skipBadRows=true")).json()).toMatchObject({ id: change.id });
});
