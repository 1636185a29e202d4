import { notFound } from "next/navigation";
import { z } from "zod";
import { LineupError } from "@/lib/errors";
import { describeFailure } from "@/lib/http/describe-failure";

/** For the object that a page is about. */
export async function orNotFound<Value>(reading: Promise<Value>): Promise<Value> {
  try {
    return await reading;
  } catch (error) {
    if (error instanceof LineupError && error.code === "not-found") notFound();
    throw error;
  }
}

/** For a list whose URL may be mistyped or out of date: the complaint is for the page to show. */
export async function orComplaint<Value>(read: () => Promise<Value>): Promise<Value | { complaint: string }> {
  try {
    return await read();
  } catch (error) {
    const isTheUrls =
      error instanceof z.ZodError || (error instanceof LineupError && error.code === "invalid");
    if (!isTheUrls) throw error;
    return { complaint: describeFailure(error).message };
  }
}
