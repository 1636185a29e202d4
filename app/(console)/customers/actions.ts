"use server";

import { z } from "zod";
import { confirmPorts } from "@/lib/changes/confirm-ports";
import { checkSelection, selectionFields } from "@/lib/changes/selection";
import { matchAccounts } from "@/lib/customers/match-accounts";
import { readAccounts } from "@/lib/customers/read-accounts";
import { interfaceSearch, suggestInterfaces } from "@/lib/customers/suggest-interfaces";
import { action } from "@/lib/http/action";

const selection = z.strictObject(selectionFields).superRefine(checkSelection);

const accountList = z.union([z.string(), z.file()]);

export const confirmPortsAction = action({ role: "operator", input: selection }, ({ actor, input }) =>
  confirmPorts({ actor, ...input }),
);

export const suggestInterfacesAction = action({ role: "operator", input: interfaceSearch }, ({ input }) =>
  suggestInterfaces(input),
);

export const matchAccountsAction = action({ role: "operator", input: accountList }, async ({ input }) => {
  const source =
    typeof input === "string" ? { text: input } : { bytes: await input.bytes(), fileName: input.name };
  return matchAccounts({ accounts: await readAccounts(source) });
});
