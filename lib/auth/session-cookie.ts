import { cookies, headers } from "next/headers";

// The database decides when a session ends. Pages cannot renew a cookie, so it must outlast that.
const COOKIE_SECONDS = 365 * 24 * 3600;

export async function readSessionCookie(): Promise<string | undefined> {
  return (await cookies()).get(await cookieName())?.value;
}

export async function writeSessionCookie(session: string): Promise<void> {
  (await cookies()).set(await cookieName(), session, {
    httpOnly: true,
    sameSite: "lax",
    secure: (await headers()).get("origin")?.startsWith("https:") ?? false,
    maxAge: COOKIE_SECONDS,
  });
}

export async function clearSessionCookie(): Promise<void> {
  (await cookies()).delete(await cookieName());
}

/** Browsers share cookies between the ports of a host, so each port's instance needs its own name. */
async function cookieName(): Promise<string> {
  const request = await headers();
  const port = /:(\d+)$/.exec(request.get("x-forwarded-host") ?? request.get("host") ?? "")?.[1];
  return port ? `lineup-session-${port}` : "lineup-session";
}
