import { spawnSync } from "node:child_process";
import { copyFile, mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import { scratchFolder } from "@/test/scratch-folder";

const CONFIG = ".oxlintrc.json";

test("Oxlint is given every rule of typescript-eslint's strict set that needs types", async () => {
  const config = await readFile(CONFIG, "utf8");
  const strict = typescript.configs.strictTypeCheckedOnly
    .flatMap(({ rules = {} }) => Object.keys(rules))
    .filter((name) => name.startsWith("@typescript-eslint/"))
    .map((name) => name.replace("@typescript-eslint", "typescript"));
  expect(strict).toContain("typescript/no-floating-promises");
  expect(strict.filter((name) => !config.includes(`"${name}"`))).toEqual([]);
});

test("Oxlint fails on a fault of types, of hooks, of Next and of accessibility", async () => {
  const folder = await scratchFolder();
  await copyFile(CONFIG, path.join(folder, CONFIG));
  await mkdir(path.join(folder, "components"));
  await writeFile(
    path.join(folder, "components/new.tsx"),
    `import { useRef, useState } from "react";
    declare function save(): Promise<void>;
    export function Picture({ isShown }: { isShown: boolean }) {
      save();
      if (isShown) useState(0);
      return <img src="a.png" />;
    }
    export function Counter() {
      const count = useRef(0);
      return <p>{count.current}</p>;
    }`,
  );

  const { status, stdout } = spawnSync("npx", ["oxlint", "--config", path.join(folder, CONFIG), folder], {
    encoding: "utf8",
  });
  expect(status).toBe(1);
  for (const rule of ["no-floating-promises", "rules-of-hooks", "refs", "no-img-element", "alt-text"])
    expect(stdout).toContain(`(${rule})`);
});
