import type { Channel } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import type { RequestFor } from "../request";
import { listed } from "../words";
import { grant, revoke } from "./entitle";
import { lookUpChannels, lookUpPackages } from "./look-up";
import type { PlanContext } from "./plan";
import type { SelectionChange } from "./select-customers";

export async function entitlementChange(
  context: PlanContext,
  request: RequestFor<"grant" | "revoke">,
): Promise<SelectionChange> {
  const channels = await lookUpChannels(context.tx, request.channels ?? []);
  const packages = await lookUpPackages(context.tx, request.packages ?? []);
  if (packages.length === 0 && (await areFreeEverywhere(context, channels))) {
    const message = `${listed(channels)} ${channels.length === 1 ? "is" : "are"} free, so there is nothing to ${request.action}.`;
    throw new LineupError("invalid", message, "channels");
  }
  const goods = { channels, packageIds: packages.map(({ id }) => id) };
  const names = listed([...packages, ...channels]);
  const isGrant = request.action === "grant";
  return {
    summarise: (reached) => (isGrant ? `Grant ${names} to ${reached}` : `Revoke ${names} from ${reached}`),
    reviser: ({ lineup }) => (isGrant ? grant : revoke)(goods, lineup),
  };
}

/** A channel that the catalogue calls free may still have been adopted with a key on some OLT. */
async function areFreeEverywhere({ tx }: PlanContext, channels: Channel[]): Promise<boolean> {
  if (channels.some(({ premium }) => premium)) return false;
  const channelId = { in: channels.map(({ id }) => id) };
  return (await tx.placement.count({ where: { channelId, key: { gt: 0 } } })) === 0;
}
