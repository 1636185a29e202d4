import { NextResponse, type NextRequest } from "next/server";
import { PATH_HEADER } from "@/lib/auth/return-path";

/** Tells pages their own URL. It guards nothing: each page, action and route checks for itself. */
export function proxy(request: NextRequest): NextResponse {
  const headers = new Headers(request.headers);
  headers.set(PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  return NextResponse.next({ request: { headers } });
}

// Next buffers and truncates the body of whatever passes through here, so routes and actions do not.
export const config = {
  matcher: [{ source: "/((?!api/|_next/).*)", missing: [{ type: "header", key: "next-action" }] }],
};
