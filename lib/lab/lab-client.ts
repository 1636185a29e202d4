import { LineupError } from "@/lib/errors";
import type { LabCommand, LabFailure, LabResult, LabState } from "./protocol";

const TIMEOUT_MS = 10_000;

/** True only under `lineup demo`. */
export function hasLab(): boolean {
  return Boolean(process.env.LINEUP_LAB_URL);
}

export function readLab(): Promise<LabState> {
  return callLab({ method: "GET" });
}

export function sendLabCommand(command: LabCommand): Promise<LabResult> {
  return callLab({ method: "POST", body: JSON.stringify(command) });
}

async function callLab<Answer>(request: RequestInit): Promise<Answer> {
  const url = process.env.LINEUP_LAB_URL;
  if (!url) throw new LineupError("not-found", "The Lab exists only under lineup demo.");
  // The cause is left out because it would carry the URL, and so the token.
  const response = await fetch(url, {
    ...request,
    cache: "no-store",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => {
    throw new LineupError("unavailable", "The demo's OLTs did not answer. Start lineup demo again.");
  });
  if (response.ok) return (await response.json()) as Answer;
  const { message, field } = (await response.json()) as LabFailure;
  throw new LineupError(response.status === 404 ? "not-found" : "invalid", message, field);
}
