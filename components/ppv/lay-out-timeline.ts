import { naturalOrder } from "@/lib/db/text-search";
import type { EventView } from "@/lib/ppv/event-view";

/** The least width of an event with its label, since in a week a match is a sliver. */
const LABEL_WIDTH = 25;

type Placeable = Pick<EventView, "channel" | "channelName" | "opensAt" | "closesAt">;

export interface Stretch {
  from: Date;
  to: Date;
}

/** An event and its label. Figures are percentages of the timeline's width. */
export interface Placed<Event> {
  event: Event;
  left: number;
  width: number;
  /** Near the right edge the label runs to the left of its bar. */
  isFlipped: boolean;
}

export function percentAlong(time: Date, { from, to }: Stretch): number {
  const share = (time.getTime() - from.getTime()) / (to.getTime() - from.getTime());
  return 100 * Math.min(1, Math.max(0, share));
}

/** A row for each channel, with as many lanes as keep its labels apart. */
export function layOutTimeline<Event extends Placeable>(
  events: Event[],
  stretch: Stretch,
): { channel: string; name: string; lanes: Placed<Event>[][] }[] {
  const names = new Map(events.map(({ channel, channelName }) => [channel, channelName]));
  return [...names]
    .map(([channel, name]) => ({
      channel,
      name,
      lanes: lanesOf(
        events.filter((event) => event.channel === channel).map((event) => place(event, stretch)),
      ),
    }))
    .sort((a, b) => naturalOrder.compare(a.name, b.name));
}

function place<Event extends Placeable>(event: Event, stretch: Stretch): Placed<Event> {
  const [opens, closes] = [percentAlong(event.opensAt, stretch), percentAlong(event.closesAt, stretch)];
  const width = Math.max(closes - opens, LABEL_WIDTH);
  const isFlipped = width > closes - opens && opens + width > 100;
  return { event, left: isFlipped ? closes - width : opens, width, isFlipped };
}

function lanesOf<Event>(items: Placed<Event>[]): Placed<Event>[][] {
  const lanes: Placed<Event>[][] = [];
  for (const item of items.sort((a, b) => a.left - b.left)) {
    const free = lanes.find((lane) => lane.every(({ left, width }) => left + width <= item.left));
    if (free) free.push(item);
    else lanes.push([item]);
  }
  return lanes;
}
