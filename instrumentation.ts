import type { Instrumentation } from "next";

/** Actions and routes log their own failures. This puts a page's in the same log, with the digest that it shows. */
export const onRequestError: Instrumentation.onRequestError = async (error, _request, { routePath }) => {
  if (process.env.NEXT_RUNTIME !== "nodejs") return;
  const { log } = await import("@/lib/log");
  const digest = error instanceof Error && "digest" in error ? error.digest : undefined;
  log.error({ error, digest, page: routePath }, "A page failed unexpectedly");
};
