import { z } from "zod";
import { matchAccounts } from "@/lib/customers/match-accounts";
import { route } from "@/lib/http/route";
import { accountMatch } from "@/lib/openapi/answers/customers";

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
    example: { body: { accounts: ["A-1001", "A-1002"] } },
  },
  ({ body }) => matchAccounts({ accounts: [...new Set(body.accounts)] }),
);
