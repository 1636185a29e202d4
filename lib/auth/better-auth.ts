import { prismaAdapter } from "better-auth/adapters/prisma";
import { betterAuth, type BetterAuthOptions } from "better-auth/minimal";
import type { Auth } from "better-auth/types";
import { db } from "@/lib/db/client";
import { deriveKey } from "@/lib/db/secrets";

const HOUR = 3600;
export const SESSION_COOKIE = "session";

let built: { database: unknown; auth: Auth } | undefined;

/**
 * Built on first use, so that a build needs no database. Its HTTP handler is never mounted: the
 * only ways in are Lineup's own server actions, whose origin Next checks for any host name.
 */
export function auth(): Auth {
  const database = db();
  if (built?.database !== database) built = { database, auth: betterAuth(options()) };
  return built.auth;
}

function options(): BetterAuthOptions {
  return {
    // Only links and redirects would use it, and Lineup asks for neither.
    baseURL: "http://localhost",
    secret: deriveKey("sessions").toString("base64url"),
    database: prismaAdapter(db(), { provider: "postgresql" }),
    emailAndPassword: { enabled: true, disableSignUp: true },
    session: { expiresIn: 7 * 24 * HOUR, updateAge: HOUR },
    advanced: { cookies: { session_token: { name: SESSION_COOKIE } } },
    telemetry: { enabled: false },
    logger: { level: "error" },
  };
}
