import { LineupError } from "@/lib/errors";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of that path is a file",
  EACCES: "this user is not allowed to",
  EPERM: "this user is not allowed to",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
};

/** Any failure as one line, which begins with what could not be done. */
export function explain(failure: string, error: unknown): LineupError {
  if (error instanceof LineupError) return error;
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  const reason = REASONS[code] ?? (error instanceof Error ? error.message : String(error));
  return new LineupError("unavailable", `${failure}: ${reason}.`);
}
