import { z } from "zod";
import { RANGES } from "@/lib/mib/channel-change";
import { checkSelection, oltName, selectionFields } from "../selection";
import {
  adminState,
  channelAddress,
  newPackageName,
  packageName,
  requiredLabel,
  wholeNumber,
} from "./fields";

/** What is absent stays as it is, or is chosen by Lineup where the OLT does not carry the channel yet. */
export const placementDetails = z.strictObject({
  olt: oltName,
  key: wholeNumber("A key", RANGES.key).optional(),
  networkPort: wholeNumber("A network port's ifIndex", RANGES.ifIndex).optional(),
  vpi: wholeNumber("A VPI", RANGES.vpi).optional(),
  vci: wholeNumber("A VCI", RANGES.vci).optional(),
  adminState: adminState.optional(),
});
export type PlacementDetails = z.infer<typeof placementDetails>;

export const channelDetails = z.strictObject({
  address: channelAddress,
  name: requiredLabel.optional(),
  number: wholeNumber("A channel number", { min: 0, max: 99_999 }).nullish(),
  premium: z
    .boolean()
    .optional()
    .describe("Changing it changes the key on every OLT that carries the channel."),
  placements: z.array(placementDetails).optional(),
});
export type ChannelDetails = z.infer<typeof channelDetails>;

/** Placing adds to the catalogue but alters no entry that other OLTs rely on. Editing adds none. */
export const putChannel = channelDetails.extend({ action: z.enum(["place-channel", "edit-channel"]) });

export const importChannels = z.strictObject({
  action: z.literal("import-channels"),
  rows: z.array(channelDetails).min(1, "There is no row to import."),
});

export const removeChannel = z.strictObject({
  action: z.literal("remove-channel"),
  address: channelAddress,
  olts: z.array(oltName).min(1).optional().describe("All that carry it, if absent."),
});

export const editPackage = z.strictObject({
  action: z.literal("edit-package"),
  package: packageName,
  name: newPackageName.optional(),
  channels: z.array(channelAddress).optional().describe("The whole new list."),
});

/** Of the selection, those who hold all of the package's channels directly get the package instead. */
export const convertToPackage = z
  .strictObject({ action: z.literal("convert-to-package"), package: packageName, ...selectionFields })
  .superRefine(checkSelection);
