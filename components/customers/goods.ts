import { formatCount } from "@/components/ui/format";
import type { ChannelAccess } from "@/lib/customers/channel-access";
import type { CustomerExplanation } from "@/lib/customers/explain-customer";
import { FREE_KEY } from "@/lib/mib/bitmap";

/** A channel, by its address, or a package, by its name. */
export interface Good {
  kind: "channel" | "package";
  id: string;
  name: string;
  detail: string;
  /** How the customer has it already. */
  held: "directly" | "indirectly" | null;
}

export type Choice = Pick<Good, "kind" | "id">;

/** As a grant or a revoke names them. */
export function namedInRequest(chosen: Choice[]): { channels: string[]; packages: string[] } {
  const idsOf = (kind: Choice["kind"]): string[] =>
    chosen.filter((choice) => choice.kind === kind).map(({ id }) => id);
  return { channels: idsOf("channel"), packages: idsOf("package") };
}

/** What can be granted to a customer. */
export function goodsFor({ offers, channels }: CustomerExplanation): Good[] {
  return [
    ...offers.map(({ name, held, channels: carried }): Good => ({
      kind: "package",
      id: name,
      name,
      detail: formatCount(carried, "channel"),
      held: held ? "directly" : null,
    })),
    ...channels
      .filter(({ known, key }) => known && key !== FREE_KEY)
      .map((channel): Good => ({
        kind: "channel",
        id: channel.address,
        name: channel.name,
        detail: channel.address,
        held: howHeld(channel),
      })),
  ];
}

function howHeld({ reasons }: ChannelAccess): Good["held"] {
  if (reasons.length === 0) return null;
  return reasons.some(({ kind }) => kind === "direct") ? "directly" : "indirectly";
}
