/** A script runs only if it is one of Lineup's files or carries this answer's nonce. */
export function contentSecurityPolicy(nonce: string): string {
  // In development React evaluates code to rebuild the server's stack traces.
  const evaluation = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'${evaluation}`,
    // Charts and menus are placed by style attributes, which cannot carry a nonce.
    "style-src 'self' 'unsafe-inline'",
    "object-src 'none'",
    "frame-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** What a page gets on top of the headers that next.config.ts gives every answer. */
export function pageHeaders({ policy, overTls }: { policy: string; overTls: boolean }): HeadersInit {
  return {
    "Content-Security-Policy": policy,
    "X-Frame-Options": "DENY",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Permissions-Policy": "camera=(), microphone=(), geolocation=(), payment=(), usb=()",
    // Over plain HTTP browsers ignore the first, and complain of the second.
    ...(overTls && {
      "Strict-Transport-Security": "max-age=31536000",
      "Cross-Origin-Opener-Policy": "same-origin",
    }),
  };
}
