"use server";

import { action } from "@/lib/http/action";
import { createEvent, newEvent } from "@/lib/ppv/create-event";
import { extendEvent, extension } from "@/lib/ppv/extend-event";

export const createEventAction = action({ role: "operator", input: newEvent }, ({ actor, input }) =>
  createEvent({ actor, ...input }),
);

export const extendEventAction = action({ role: "operator", input: extension }, ({ actor, input }) =>
  extendEvent({ actor, ...input }),
);
