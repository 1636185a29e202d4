import { z } from "zod";
import { isChannelAddress } from "@/lib/mib/row-index";
import { checkSelection, oltName, selectionFields } from "./selection";

export const channelAddress = z
  .string()
  .trim()
  .refine(isChannelAddress, "A channel's address is a multicast address, from 224.0.0.0 to 239.255.255.255.");

const entitle = z
  .strictObject({
    action: z.enum(["grant", "revoke"]),
    channels: z.array(channelAddress).optional(),
    packages: z.array(z.string().trim().min(1)).optional(),
    ...selectionFields,
  })
  .superRefine(checkSelection)
  .refine(({ channels = [], packages = [] }) => channels.length + packages.length > 0, {
    path: ["channels"],
    message: "Name at least one channel or package.",
  });

/** Makes the selected customers' rows what Lineup wants. */
const repair = z
  .strictObject({ action: z.literal("repair"), ...selectionFields })
  .superRefine(checkSelection);

/** The same for all of one OLT's channels and customers, or for those that the cache shows as drifted. */
const repairOlt = z.strictObject({
  action: z.literal("repair-olt"),
  olt: oltName,
  driftOnly: z.boolean().optional(),
});

/** Everything that can be asked of an OLT. Each action has a planner in `plan/`. */
export const changeRequest = z.discriminatedUnion("action", [entitle, repair, repairOlt]);

export type ChangeRequest = z.infer<typeof changeRequest>;
export type ChangeAction = ChangeRequest["action"];
export type RequestFor<Action extends ChangeAction> = ChangeRequest & { action: Action };
