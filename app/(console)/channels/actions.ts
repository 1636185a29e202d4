"use server";

import { z } from "zod";
import { deleteChannel } from "@/lib/catalog/delete-channel";
import { listEntries } from "@/lib/catalog/list-entries";
import { listPlacementOptions } from "@/lib/catalog/placement-options";
import { action } from "@/lib/http/action";

export const listPlacementOptionsAction = action({ role: "operator", input: z.void() }, listPlacementOptions);

export const listEntriesAction = action({ role: "operator", input: z.void() }, listEntries);

export const deleteChannelAction = action({ role: "operator", input: z.string() }, ({ actor, input }) =>
  deleteChannel({ actor, address: input }),
);
