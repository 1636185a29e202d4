import { packagePath } from "@/lib/runtime/package-root";
import type { RoleLaunch } from "@/lib/runtime/supervisor/role-process";

export type RoleLaunches = Record<"web" | "worker" | "traps", RoleLaunch>;

/** The roles as `npm run build` leaves them. */
export function builtRoles(): RoleLaunches {
  return {
    web: { name: "web", script: packagePath("dist", "web-role.js"), quiet: true },
    worker: { name: "worker", script: packagePath("dist", "worker-role.js") },
    // Next to nothing of a trap outlives it, so a small nursery does as well and saves 25 MB.
    traps: {
      name: "traps",
      script: packagePath("dist", "traps-role.js"),
      nodeFlags: ["--max-semi-space-size=4"],
    },
  };
}
