import { z } from "zod";
import { requireActor } from "@/lib/auth/require-actor";
import { channelFilter } from "@/lib/catalog/list-channels";
import { customerFilter } from "@/lib/customers/filter";
import { LineupError } from "@/lib/errors";
import { parseInput } from "@/lib/http/parse-input";
import { problemResponse } from "@/lib/http/problem";
import { exportChannels } from "@/lib/imports/export-channels";
import { exportCustomers } from "@/lib/imports/export-customers";
import { sheetFormat } from "@/lib/imports/sheet-response";

// Not strict: a list hands over all of its parameters, its page among them.
const customersQuery = z.object({ ...customerFilter.shape, format: sheetFormat });
const channelsQuery = z.object({ ...channelFilter.shape, format: sheetFormat });

export async function GET(
  request: Request,
  { params }: { params: Promise<{ kind: string }> },
): Promise<Response> {
  await requireActor("viewer");
  const { kind } = await params;
  const query = Object.fromEntries(
    [...new URL(request.url).searchParams].filter(([, value]) => value !== ""),
  );
  try {
    if (kind === "customers") {
      const { format, ...filter } = parseInput(customersQuery, query);
      return await exportCustomers({ filter, format });
    }
    if (kind !== "channels") throw new LineupError("not-found", "Lineup exports customers and channels.");
    const { format, ...filter } = parseInput(channelsQuery, query);
    return await exportChannels({ filter, format });
  } catch (error) {
    return problemResponse(error);
  }
}
