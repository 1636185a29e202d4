import { z } from "zod";
import { DRIFT_KINDS, driftFilter } from "@/lib/entitlements/list-drift";
import { customerPlace, oltName } from "../selection";
import { channelAddress } from "./fields";

/** Every row of one OLT, or only those that the cache shows as drifted. */
export const repairOlt = z.strictObject({
  action: z.literal("repair-olt"),
  olt: oltName,
  driftOnly: z.boolean().optional(),
});

/** Without a kind, all of that row's drift. */
const kind = z.enum(DRIFT_KINDS).optional();
const driftRow = z.union([
  customerPlace.extend({ kind }),
  z.strictObject({ olt: oltName, address: channelAddress, kind }),
]);
export type DriftRowName = z.infer<typeof driftRow>;

export const driftSelection = z
  .strictObject({
    rows: z.array(driftRow).min(1).optional(),
    filter: driftFilter
      .extend({ kinds: z.array(z.enum(DRIFT_KINDS)).min(1).optional(), all: z.literal(true).optional() })
      .refine(
        ({ olt, kind: some, kinds, all }) => (olt ?? some ?? kinds ?? all) !== undefined,
        'The filter is empty. For all drift, send {"all": true}.',
      )
      .optional(),
    except: z.array(driftRow).optional(),
  })
  .refine(({ rows, filter }) => (rows === undefined) !== (filter === undefined), {
    path: ["rows"],
    error: 'Give either "rows" or "filter".',
  });

/** Pushing makes the OLT agree with Lineup, and adopting makes Lineup agree with the OLT. */
export const resolveDrift = driftSelection.safeExtend({ action: z.enum(["push-drift", "adopt-drift"]) });
