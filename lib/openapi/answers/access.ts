import { z } from "zod";
import { ROLES } from "@/lib/auth/actor";
import { actor, flag, maybeText, maybeTime, text, time } from "./common";

const role = z.enum(ROLES);

export const user = z
  .object({ id: text, email: text, role, disabled: flag, createdAt: time, lastSignInAt: maybeTime })
  .meta({ id: "User" });

export const token = z
  .object({
    id: text,
    name: text,
    role,
    prefix: text.describe("The token's first characters."),
    status: z.enum(["active", "expired", "revoked"]),
    createdBy: text,
    createdAt: time,
    expiresAt: maybeTime,
    lastUsedAt: maybeTime,
  })
  .meta({ id: "Token" });

export const createdToken = token
  .extend({ token: text.describe("The secret. No other answer has it.") })
  .meta({ id: "CreatedToken" });

export const auditEntry = z
  .object({
    id: text,
    at: time,
    actor,
    action: text,
    subject: text,
    summary: text,
    before: z.unknown(),
    after: z.unknown(),
    changeId: maybeText,
    requestId: maybeText,
  })
  .meta({ id: "AuditEntry" });
