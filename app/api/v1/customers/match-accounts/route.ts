import { z } from "zod";
import { matchAccounts } from "@/lib/customers/match-accounts";
import { route } from "@/lib/http/route";
import { accountMatch } from "@/lib/openapi/answers/customers";
import { SAMPLE } from "@/lib/openapi/sample";

const account = z
  .string()
  .trim()
  .min(1)
  .max(200)
  .regex(/^[^\0]*$/, "Must not contain a NUL.");
const list = z.strictObject({ accounts: z.array(account).min(1, "List at least one account.") });

export const POST = route(
  {
    summary: "Find customers by account",
    description: "Turns a billing system's account numbers into customers. It changes nothing.",
    role: "operator",
    body: list,
    answer: accountMatch,
    example: { body: { accounts: [SAMPLE.account, "AC-999999"] } },
  },
  ({ body }) => matchAccounts({ accounts: [...new Set(body.accounts)] }),
);
