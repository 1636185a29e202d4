import { addMissingChannels } from "@/lib/catalog/add-channels";
import { updateRows } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import type { Channel, Prisma } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import type { ChannelDetails } from "../requests/catalog-requests";
import type { Plan } from "./plan";

const ENTRIES_AUDITED = 50;

type Entry = Omit<Channel, "id">;
type Stored = Channel & { placements: { key: number; olt: { name: string } }[] };

export interface CatalogEdit {
  details: ChannelDetails;
  before: Stored | undefined;
  after: Entry;
}

type Action = "place-channel" | "edit-channel" | "import-channels";

/** What a request makes of each channel's entry in the catalogue. */
export async function catalogEditsFor(
  tx: Database,
  action: Action,
  rows: ChannelDetails[],
): Promise<CatalogEdit[]> {
  const addresses = rows.map(({ address }) => address);
  const repeated = addresses.find((address, position) => addresses.indexOf(address) !== position);
  if (repeated) throw new LineupError("invalid", `${repeated} is listed twice.`, "rows");
  const found = await tx.channel.findMany({
    where: { address: { in: addresses } },
    include: { placements: { select: { key: true, olt: { select: { name: true } } } } },
  });
  const stored = new Map(found.map((channel) => [channel.address, channel]));
  return rows.map((details) => {
    const before = stored.get(details.address);
    return { details, before, after: entryAfter(action, details, before) };
  });
}

function entryAfter(action: Action, details: ChannelDetails, before: Stored | undefined): Entry {
  const { address } = details;
  if (!before && action === "edit-channel")
    throw new LineupError("not-found", `There is no channel at ${address}.`, "address");
  const stranger = details.placements?.find(
    ({ olt }) => !before?.placements.some((placed) => placed.olt.name === olt),
  );
  if (stranger && action === "edit-channel") {
    throw new LineupError(
      "not-found",
      `${stranger.olt} does not carry ${address}. Place it there first.`,
      "placements",
    );
  }
  const premium = details.premium ?? before?.premium;
  if (premium === undefined)
    throw new LineupError("invalid", `Say whether the new channel ${address} is premium.`, "premium");
  const entry = {
    address,
    name: details.name ?? before?.name ?? address,
    number: details.number === undefined ? (before?.number ?? null) : details.number,
    premium,
  };
  if (action !== "place-channel" || !before || before.placements.length === 0) return entry;

  if (premium !== before.premium) {
    const message = `${before.name} is a ${before.premium ? "premium" : "free"} channel on the OLTs that carry it. Edit the channel to change that everywhere.`;
    throw new LineupError("conflict", message, "premium");
  }
  // An adopted channel is called by its address until somebody names it.
  return {
    ...entry,
    name: before.name === address ? entry.name : before.name,
    number: before.number ?? entry.number,
  };
}

export function catalogPlanFor(tx: Database, edits: CatalogEdit[]): Plan["catalog"] {
  const altered = edits.filter(
    ({ before, after }) =>
      before?.name !== after.name || before.number !== after.number || before.premium !== after.premium,
  );
  const side = (pick: (edit: CatalogEdit) => Entry | undefined): Prisma.InputJsonObject =>
    Object.fromEntries(
      altered.slice(0, ENTRIES_AUDITED).flatMap((edit) => {
        const entry = pick(edit);
        return entry
          ? [[entry.address, { name: entry.name, number: entry.number, premium: entry.premium }]]
          : [];
      }),
    );
  return {
    before: side(({ before }) => before),
    after: side(({ after }) => after),
    apply: async () => {
      await updateRows(tx, "Channel", { key: ["address"], rows: altered.map(({ after }) => after) });
      await addMissingChannels(
        tx,
        altered.map(({ after }) => after),
      );
    },
  };
}
