import { seededRandom } from "@/lib/agent/random";
import type { CustomerDetails } from "@/lib/changes/requests/customer-requests";
import { DEMO_CHANNELS, DEMO_PACKAGES } from "./fill-catalog";
import type { DemoOlt } from "./fleet";

const CUSTOMERS_PER_OLT = 500;
const FIRST_ACCOUNT = 410_200;

const GIVEN_NAMES =
  `Ada Amara Anders Bea Callum Carmen Chloé Dev Dorota Eamon Elif Esme Farid Fenna Gareth Greta Hana
  Hugo Idris Imogen Isla Jonas Joy Kavya Kofi Lars Leila Lucia Malik Maren Mateo Mei Nadia Niall Noor Odile Oskar
  Priya Rafael Rhian Rosa Samir Signe Tariq Tess Tomás Una Viktor Wendy Yusuf Zoë`.split(/\s+/);

const FAMILY_NAMES =
  `Abernay Adeyo Ashgrove Bellamore Birkhall Brandvold Calloway Castellan Chandrey Dalgren Delacourt
  Dunmere Eastlake Elvery Fairhurst Ferrante Galbrey Greaveson Haldane Hartigan Ibarro Ingleby Jankow Kestrel
  Kovalen Lindqvist Loughran Marchetto Mbeyo Merriden Nakamori Norcott O'Dwyre Okoro Pellham Quillan Rashed
  Renwick Sandoval Sørby Tamsett Thorley Umber Valcourt Varga Wexcombe Whitlow Yarrow Yildar Zielen`.split(
    /\s+/,
  );

/** The share of customers who take each package, in the order of `DEMO_PACKAGES`. */
const TAKE_UP = [0.4, 0.35, 0.5, 0.25, 0.15, 0.1];
const SINGLE_CHANNEL_TAKE_UP = 0.3;

/** Invented people, the same at every start. No two have the same name. */
export function demoCustomerRows(olts: DemoOlt[]): CustomerDetails[] {
  const random = seededRandom(610);
  const names = GIVEN_NAMES.flatMap((given) =>
    FAMILY_NAMES.map((family) => ({ name: `${given} ${family}`, order: random() })),
  )
    .sort((a, b) => a.order - b.order)
    .map(({ name }) => name);
  const forSale = DEMO_CHANNELS.filter(({ soldAs }) => soldAs !== undefined);

  const places = olts.flatMap(({ name, ports }) =>
    ports.slice(0, CUSTOMERS_PER_OLT).map((port) => ({ olt: name, ...port })),
  );
  return places.map((place, n) => {
    const packages = DEMO_PACKAGES.filter((_, position) => random() < (TAKE_UP[position] ?? 0)).map(
      ({ name }) => name,
    );
    const single =
      random() < SINGLE_CHANNEL_TAKE_UP ? forSale[Math.floor(random() * forSale.length)] : undefined;
    const streams = 2 + Math.floor(random() * 3);
    return {
      ...place,
      name: names[n],
      account: `AC-${FIRST_ACCOUNT + n * 7}`,
      maxStreams: streams,
      maxKbps: streams * 10_000,
      packages,
      channels: single && !packages.includes(single.soldAs ?? "") ? [single.address] : [],
    };
  });
}
