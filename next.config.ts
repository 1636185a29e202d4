import type { NextConfig } from "next";

const config: NextConfig = {
  output: "standalone",
  serverExternalPackages: ["net-snmp"],
  // Otherwise Next takes any folder above that has a lock file for the root.
  turbopack: { root: import.meta.dirname },
  outputFileTracingRoot: import.meta.dirname,
  // No page has a raster image, and the optimiser's `sharp` would tie the package to one platform.
  images: { unoptimized: true },
  allowedDevOrigins: ["127.0.0.1"],
  poweredByHeader: false,
  devIndicators: false,
  // In development Next would print each server action's arguments, passwords and communities among them.
  logging: { serverFunctions: false },
  agentRules: false,
  // scripts/build.js checks the types itself, with the native compiler. Next would use the linter's, at five times the cost.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    agentUpgrade: false,
    agentFeedback: false,
    // Most builds are a clone's first and only one, and no source map is shipped.
    turbopackFileSystemCacheForBuild: false,
    turbopackSourceMaps: process.env.NODE_ENV === "development",
    // A bulk change names each of its customers, and 40,000 of them take 2 MB.
    serverActions: { bodySizeLimit: "9mb" },
  },
  // For every answer. proxy.ts gives pages a stricter policy, and more.
  headers: () => [
    {
      source: "/:path*",
      headers: [
        {
          key: "Content-Security-Policy",
          value: "frame-ancestors 'none'; base-uri 'self'; object-src 'none'",
        },
        { key: "X-Content-Type-Options", value: "nosniff" },
        { key: "Referrer-Policy", value: "same-origin" },
      ],
    },
  ],
};

export default config;
