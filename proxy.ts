import { NextResponse, type NextRequest } from "next/server";
import { PATH_HEADER } from "@/lib/auth/return-path";
import { hasLab } from "@/lib/lab/lab-client";
import { paths } from "@/lib/paths";

/** Tells pages their own URL. It guards nothing: each page, action and route checks for itself. */
export function proxy(request: NextRequest): NextResponse {
  // A streamed page finds out too late to set its status.
  if (request.nextUrl.pathname === paths.lab() && !hasLab()) {
    return new NextResponse("The Lab exists only under lineup demo.", { status: 404 });
  }
  const headers = new Headers(request.headers);
  headers.set(PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  return NextResponse.next({ request: { headers } });
}

// Next buffers and truncates the body of whatever passes through here, so routes and actions do not.
export const config = {
  matcher: [{ source: "/((?!api/|_next/).*)", missing: [{ type: "header", key: "next-action" }] }],
};
