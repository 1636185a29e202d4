import { NextResponse, type NextRequest } from "next/server";
import { PATH_HEADER } from "@/lib/auth/return-path";
import { contentSecurityPolicy, pageHeaders } from "@/lib/http/page-headers";
import { hasLab } from "@/lib/lab/lab-client";
import { paths } from "@/lib/paths";

/** Gives pages their URL, nonce and headers. It keeps nobody out: each page, action and route checks for itself. */
export function proxy(request: NextRequest): NextResponse {
  // A streamed page finds out too late to set its status.
  if (request.nextUrl.pathname === paths.lab() && !hasLab()) {
    return new NextResponse("The Lab exists only under lineup demo.", { status: 404 });
  }
  const headers = new Headers(request.headers);
  headers.set(PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  const policy = contentSecurityPolicy(crypto.randomUUID());
  // Next reads the nonce from here, and puts it on its scripts.
  headers.set("content-security-policy", policy);
  const overTls = request.headers.get("x-forwarded-proto")?.startsWith("https") ?? false;
  return NextResponse.next({ request: { headers }, headers: pageHeaders({ policy, overTls }) });
}

// Next buffers and truncates the body of whatever passes through here, so routes and actions do not.
export const config = {
  matcher: [{ source: "/((?!api/|_next/).*)", missing: [{ type: "header", key: "next-action" }] }],
};
