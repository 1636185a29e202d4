import type { ChannelDetails } from "@/lib/changes/requests/catalog-requests";
import { FREE_KEY, KEYS_PER_BITMAP } from "@/lib/mib/bitmap";
import type { DemoOlt } from "./fleet";

interface Genre {
  /** The package that sells it, if one does. */
  soldAs?: string;
  firstKey: number;
  names: string[];
}

const numbered = (brand: string, count: number): string[] =>
  Array.from({ length: count }, (_, n) => `${brand} ${n + 1}`);
const branded = (brand: string, kinds: string): string[] =>
  kinds.split(", ").map((kind) => `${brand} ${kind}`);

/** Invented channels. Each genre has a hundred of the numbers and a block of keys. */
const GENRES: Genre[] = [
  {
    firstKey: FREE_KEY,
    names: [
      ...branded("Tideway", "One, Two, Three, News, Parliament, Weather"),
      ...branded("Northmark", "TV, Plus, Gold, Life"),
      ...[
        "Channel Wren",
        "Harbour Local",
        "Moorland Local",
        "Bazaar Direct",
        "Open Classroom",
        "Lantern Arts",
      ],
    ],
  },
  {
    soldAs: "Sports",
    firstKey: 16,
    names: [
      ...numbered("Sports", 6),
      ...branded("Touchline", "Football, Football Extra, Rugby, Cricket, Tennis, Golf"),
      ...["Pitlane", "Velodrome", "Ringpost", "Furlong Racing", "Slipway Sailing", "Snowline"],
    ],
  },
  {
    soldAs: "Cinema",
    firstKey: 256,
    names: [
      ...branded(
        "Marquee",
        "Premiere, Action, Comedy, Drama, Family, Thriller, Classics, Romance, Western, Sci-Fi",
      ),
      ...branded("Reelhouse", "Indie, World, Noir, Shorts, Midnight, Matinee"),
    ],
  },
  {
    soldAs: "Family",
    firstKey: 640,
    names: [
      ...branded("Pipkin", "Junior, Toons, Stories, Play, Teens, Bedtime"),
      ...branded("Hearthside", "Living, Kitchen, Garden, Homes, Quiz, Comedy, Crime, Drama"),
      ...["Kite Club", "Puddle TV", "Boxset One", "Boxset Two"],
    ],
  },
  {
    soldAs: "Knowledge",
    firstKey: 1200,
    names: [
      ...branded("Fieldglass", "Wild, History, Science, Space, Oceans, Travel, Engineering, Archive"),
      ...branded("Dateline", "World, Business, Markets, Europe, Asia, Americas"),
    ],
  },
  {
    soldAs: "Music",
    firstKey: KEYS_PER_BITMAP,
    names: branded(
      "Downbeat",
      "Hits, Rock, Jazz, Classical, Country, Dance, Soul, Folk, Opera, Eighties, Nineties, Live",
    ),
  },
  {
    soldAs: "International",
    firstKey: 2800,
    names: [
      ...[
        "Rivage Info",
        "Rivage Cinéma",
        "Leuchtturm Eins",
        "Leuchtturm Kultur",
        "Canal Brisa",
        "Brisa Deportes",
      ],
      ...[
        "Faro Uno",
        "Bursztyn TV",
        "Fjordkanalen",
        "Lale Ekran",
        "Sitara Manch",
        "Sitara Films",
        "Baobab Afrique",
      ],
      ...["Jade Harbour", "Cedar Vision", "Maré Alta"],
    ],
  },
  { firstKey: 4080, names: [...numbered("Box Office", 8), ...branded("Arena", "Fight Night, Matchday")] },
];

export interface DemoChannel {
  address: string;
  name: string;
  number: number;
  key: number;
  soldAs: string | undefined;
}

export const DEMO_CHANNELS: DemoChannel[] = GENRES.flatMap(({ names, firstKey, soldAs }, genre) =>
  names.map((name, n) => ({
    address: `239.10.${genre + 1}.${n + 1}`,
    name,
    number: (genre + 1) * 100 + n + 1,
    key: firstKey === FREE_KEY ? FREE_KEY : firstKey + n,
    soldAs,
  })),
);

export const DEMO_PACKAGES = GENRES.flatMap(({ soldAs: name }) =>
  name
    ? [
        {
          name,
          channels: DEMO_CHANNELS.filter(({ soldAs }) => soldAs === name).map(({ address }) => address),
        },
      ]
    : [],
);

export function demoChannelRows(olts: DemoOlt[]): ChannelDetails[] {
  return DEMO_CHANNELS.map(({ address, name, number, key }, position) => ({
    address,
    name,
    number,
    premium: key !== FREE_KEY,
    placements: olts.map(({ name: olt, networkPort }) => ({
      olt,
      key,
      networkPort,
      vpi: 1,
      vci: 100 + position,
    })),
  }));
}
