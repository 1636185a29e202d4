import { z } from "zod";
import { checkSelection, customerPlace, selectionFields } from "../selection";
import { adminState, channelAddress, label, maxKbps, maxStreams, packageName } from "./fields";

const goods = { channels: z.array(channelAddress).optional(), packages: z.array(packageName).optional() };

export const entitle = z
  .strictObject({ action: z.enum(["grant", "revoke"]), ...goods, ...selectionFields })
  .superRefine(checkSelection)
  .refine(({ channels = [], packages = [] }) => channels.length + packages.length > 0, {
    path: ["channels"],
    error: "Name at least one channel or package.",
  });

/** `repair` makes the selected customers' rows what Lineup wants. */
export const actOnCustomers = z
  .strictObject({
    action: z.enum(["lock", "unlock", "shut-down", "remove-customers", "repair"]),
    ...selectionFields,
  })
  .superRefine(checkSelection);

export const setLimits = z
  .strictObject({
    action: z.literal("set-limits"),
    maxKbps: maxKbps.optional(),
    maxStreams: maxStreams.optional(),
    ...selectionFields,
  })
  .superRefine(checkSelection)
  .refine((limits) => (limits.maxKbps ?? limits.maxStreams) !== undefined, {
    path: ["maxKbps"],
    error: "Give a bandwidth, a number of streams, or both.",
  });

/** What is absent stays as it is. An empty or null name or account removes it. */
export const customerDetails = customerPlace.extend({
  name: label.nullish(),
  account: label.nullish(),
  maxKbps: maxKbps.optional(),
  maxStreams: maxStreams.optional(),
  adminState: adminState.optional(),
  ...goods,
});
export type CustomerDetails = z.infer<typeof customerDetails>;

export const putCustomer = customerDetails.extend({ action: z.enum(["add-customer", "edit-customer"]) });

export const importCustomers = z.strictObject({
  action: z.literal("import-customers"),
  rows: z.array(customerDetails).min(1, "There is no row to import."),
  exact: z
    .boolean()
    .optional()
    .describe("Also takes away the direct grants and packages that a row's list leaves out."),
});

/** A port may be both left and taken in one request, so that renumbered ports can be swapped back. */
export const moveCustomers = z.strictObject({
  action: z.literal("move-customers"),
  moves: z
    .array(z.strictObject({ from: customerPlace, to: customerPlace }))
    .min(1)
    .max(10_000),
});
