import { z } from "zod";
import { changeRoute } from "@/app/api/v1/change-route";
import { byName, search } from "@/app/api/v1/parameters";
import { channelDetails, placementDetails } from "@/lib/changes/requests/catalog-requests";
import { db } from "@/lib/db/client";
import { route } from "@/lib/http/route";
import { findOlt } from "@/lib/inventory/find-olt";
import { listOltChannels } from "@/lib/inventory/list-olt-channels";
import { waitForSync } from "@/lib/inventory/request-sync";
import { oltChannel } from "@/lib/openapi/answers/catalog";
import { listOf } from "@/lib/openapi/answers/common";
import { SAMPLE } from "@/lib/openapi/sample";

const FIRST_SYNC_WAIT_SECONDS = 20;

const filter = search.extend({ show: z.enum(["premium", "free", "drift"]).optional() });
const placement = channelDetails
  .omit({ placements: true })
  .extend(placementDetails.omit({ olt: true }).shape);

export const GET = route(
  {
    summary: "List an OLT's channels",
    role: "viewer",
    params: byName,
    query: filter,
    answer: listOf(oltChannel),
  },
  ({ params, query }) => listOltChannels({ ...params, ...query }),
);

export const POST = changeRoute(
  {
    summary: "Place a channel on an OLT",
    role: "operator",
    params: byName,
    body: placement,
    example: { body: { address: SAMPLE.newChannel, name: "Harbour News", networkPort: 1, vpi: 1, vci: 900 } },
  },
  async ({ params, body }) => {
    const olt = await findOlt(db(), params.name);
    // A script adds an OLT and places its channels in the next breath.
    if (olt.root === null && !olt.paused)
      await waitForSync({ oltId: olt.id, seconds: FIRST_SYNC_WAIT_SECONDS });
    const { address, name, number, premium, ...settings } = body;
    return {
      action: "place-channel",
      address,
      name,
      number,
      premium,
      placements: [{ olt: olt.name, ...settings }],
    };
  },
);
