/** From a role to the supervisor. */
export type RoleReport = { kind: "ready" } | { kind: "failed"; reason: string };

/** From the supervisor to a role. Stopping is a message because Windows has no SIGTERM to catch. */
export type RoleOrder = { kind: "stop" } | { kind: "readiness"; waitingFor: string[] };
