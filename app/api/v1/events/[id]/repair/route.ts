import { z } from "zod";
import { waiting } from "@/app/api/v1/parameters";
import { getChange } from "@/lib/changes/get-change";
import { eventIds } from "@/lib/events/acknowledge-events";
import { repairDenied } from "@/lib/events/repair-denied";
import { route } from "@/lib/http/route";
import { change } from "@/lib/openapi/answers/changes";

export const POST = route(
  {
    summary: "Repair a denied customer",
    description: "For a denial whose cause is `missing-entitlement`.",
    role: "operator",
    params: z.object({ id: eventIds.element }),
    query: waiting,
    status: 201,
    answer: change,
  },
  async ({ actor, params, query }) => {
    const { id } = await repairDenied({ actor, ...params });
    return getChange({ id, waitSeconds: query.wait });
  },
);
