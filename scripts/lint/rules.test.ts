import { ESLint } from "eslint";
import { expect, test } from "vitest";

const GUARD_RULES = /^(lineup\/|import-x\/no-restricted-paths|no-restricted-imports|no-warning-comments)/;

const eslint = new ESLint({ ruleFilter: ({ ruleId }) => GUARD_RULES.test(ruleId) });

async function complaints(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  return result?.messages.map(({ message }) => message).join("\n");
}

test.each([
  ["lib/mib/new.ts", 'import "@/lib/snmp/session";', "lib/mib is pure"],
  ["lib/snmp/new.ts", 'import "../olt/probe";', "Put this in lib/olt"],
  ["lib/olt/new.ts", 'import "@/lib/db/client";', "knows no database"],
  ["lib/olt/new.ts", 'import "net-snmp";', "Only lib/snmp imports net-snmp"],
  ["lib/agent/new.ts", 'import "@/lib/olt/probe";', "shares only lib/mib and lib/snmp"],
  ["lib/changes/new.ts", 'import "@/lib/agent/start-agent";', "only over SNMP"],
  ["app/new.tsx", 'import "@/lib/agent/start-agent";', "only over SNMP"],
  ["lib/changes/new.ts", 'import "@/lib/runtime/settings";', "Take the value as an argument"],
  ["lib/changes/new.ts", 'import "@/app/layout";', "does not depend on screens"],
  ["lib/errors.ts", 'import "@/lib/db/secrets";', "lead back to this file: @/lib/db/secrets → @/lib/errors"],
  ["components/new.tsx", '"use client";\nimport "@/lib/changes/submit-change";', "reaches server code"],
  ["components/new.tsx", '"use client";\nvoid import("@/lib/snmp/session");', "reaches server code"],
  ["lib/new.ts", "// oxlint-disable-next-line", "Unexpected 'oxlint-disable' comment"],
])("%s may not say %j", async (file, code, complaint) => {
  expect(await complaints(file, code)).toContain(complaint);
});

test.each([
  ["components/new.tsx", '"use client";\nimport type { Database } from "@/lib/db/client";'],
  ["components/new.tsx", '"use client";\nimport "@/app/(auth)/actions";'],
  ["lib/runtime/new.ts", 'import "@/lib/agent/start-agent";'],
])("%s may say %j", async (file, code) => {
  expect(await complaints(file, code)).toBe("");
});
