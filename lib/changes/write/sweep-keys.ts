import { db } from "@/lib/db/client";
import { NOTHING_SOLD, standingKeys, type CustomerIntent } from "@/lib/entitlements/wanted";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { BitSet } from "@/lib/mib/bit-set";
import type { Features } from "@/lib/mib/channel-change";
import { customerInstance } from "@/lib/mib/row-index";
import type { CustomerRow } from "@/lib/olt/rows";
import { walkCustomers } from "@/lib/olt/walk-tables";
import { owedToCustomer } from "../owed";
import { scopeOf } from "../scope";
import { counted } from "../words";
import { Attempts } from "./attempts";
import { maxTriesFor } from "./claim";
import { cacheCustomers } from "./confirm";
import { customerJobFor, type CustomerJob } from "./customer-job";
import { writeCustomers } from "./customer-writer";
import type { Slice } from "./next-slice";
import type { Obstacle } from "./rounds";
import { FIRST_SLICE_ROWS } from "./slice-size";
import { cacheLinks } from "./timed/read-links";
import { portChanged } from "./write-customer-slice";

const NOBODY: CustomerIntent = {
  ...NOTHING_SOLD,
  name: null,
  account: null,
  maxKbps: null,
  maxStreams: null,
  adminState: null,
};

export interface SweptKeys {
  /** Set for those who hold them and cleared for the rest. */
  right: BitSet;
  /** Only cleared, for those who do not hold them. */
  clear: BitSet;
  /** Of those, the ones to leave alone in rows that Lineup does not know. */
  spared: BitSet;
}

/** Makes keys right in every customer's row while a channel takes them on or gives them up. */
export class KeySweeper {
  mayLandLate = false;
  private rows: CustomerRow[] | null = null;
  private readonly features: Features;
  private readonly maxTries: number;

  constructor(
    private readonly visit: OltVisit,
    private readonly slice: Slice,
  ) {
    this.features = visit.link.dialect.features;
    this.maxTries = maxTriesFor(visit);
  }

  /** Returns the function that says why any of some keys is still wrong somewhere. */
  async sweep(keys: SweptKeys): Promise<(keys: BitSet) => Obstacle | undefined> {
    if (keys.right.isEmpty && keys.clear.isEmpty) return () => undefined;
    const { visit, slice } = this;
    const all = (this.rows ??= await walkCustomers(visit.link)).map((row) => this.jobFor(row, keys));
    const stuck = new Map<CustomerJob, Obstacle>();
    const owing = all.filter((job) => {
      if (this.wrongKeysOf(job).isEmpty) return false;
      const portChange = slice.wanted.get(customerInstance(job.index))?.portChange ?? null;
      // Waiting for the operator here would hold up every other write to the OLT.
      if (portChange !== null) stuck.set(job, { ...portChanged(portChange), until: undefined });
      return portChange === null;
    });

    for (let start = 0; start < owing.length; start += FIRST_SLICE_ROWS) {
      const jobs = owing.slice(start, start + FIRST_SLICE_ROWS);
      const claim = (some: CustomerJob[]): Promise<CustomerJob[]> => Promise.resolve(some);
      const obstacleTo = await writeCustomers(visit, { lineup: slice.lineup, jobs, claim, distrust: false });
      await cacheCustomers(db(), visit, jobs);
      await cacheLinks(db(), visit, jobs);
      for (const job of jobs) {
        const obstacle = job.row ? obstacleTo(job) : undefined;
        if (obstacle) stuck.set(job, obstacle);
        this.mayLandLate ||= job.attempts.mayLandLate;
      }
    }
    this.rows = all.flatMap(({ row }) => row ?? []);
    return (some) => summarise([...stuck].filter(([job]) => !this.wrongKeysOf(job).intersect(some).isEmpty));
  }

  private jobFor(row: CustomerRow, { right, clear, spared }: SweptKeys): CustomerJob {
    const intent = this.slice.wanted.get(customerInstance(row))?.intent;
    const keys = intent
      ? right.union(clear.isEmpty ? clear : clear.minus(standingKeys(intent, this.slice.lineup)))
      : right.union(clear).minus(spared);
    const attempts = new Attempts(this.maxTries);
    return customerJobFor(row, { intent: intent ?? NOBODY, row, scope: scopeOf({ keys }), attempts });
  }

  private wrongKeysOf(job: CustomerJob): BitSet {
    const owed = owedToCustomer(job, { lineup: this.slice.lineup, features: this.features });
    return owed.kind === "update" ? owed.set.union(owed.clear) : BitSet.empty;
  }
}

function summarise(stuck: [CustomerJob, Obstacle][]): Obstacle | undefined {
  const [job, obstacle] = stuck[0] ?? [];
  if (!job || !obstacle) return undefined;
  const first = `ONU ${job.index.onu}, port ${job.index.port}`;
  return {
    ...obstacle,
    detail: `The key is still wrong for ${counted(stuck.length, "customer")}. At ${first}: ${obstacle.detail}`,
  };
}
