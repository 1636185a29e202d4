import type { Database } from "@/lib/db/client";
import { BitSet } from "@/lib/mib/bit-set";
import type { StoredEdit, StoredIntent } from "./edit";
import type { Field } from "./scope";
import { inMbps } from "./words";

/** One line of a change's before and after, in the operator's words. */
export interface EditLine {
  what: string;
  before: string | null;
  after: string | null;
}

interface Names {
  channels: Map<number, string>;
  packages: Map<number, string>;
  events: Map<number, string>;
}

export const FIELD_LABELS: Record<Field, string> = {
  name: "Name",
  account: "Account",
  maxKbps: "Bandwidth",
  maxStreams: "Streams",
  adminState: "State",
  key: "Key",
  networkPort: "Network port",
  vpi: "VPI",
  vci: "VCI",
};

/** A setting as the operator reads it. */
export function describeValue(field: Field, value: string | number): string {
  if (field === "maxKbps") return inMbps(Number(value));
  if (field === "maxStreams" && value === 0) return "no limit";
  if (field === "adminState" && value === "shuttingDown") return "shutting down";
  return String(value);
}

/** Loads the names that these edits mention, and returns the function that puts one of them in words. */
export async function editDescriber(
  tx: Database,
  edits: StoredEdit[],
): Promise<(edit: StoredEdit) => EditLine[]> {
  const moved = edits.reduce((all, edit) => all.union(movedMembers(edit, grantsOf)), BitSet.empty);
  const hasPackages = edits.some((edit) => !movedMembers(edit, packagesOf).isEmpty);
  const select = { id: true, name: true };
  const channels = moved.isEmpty
    ? []
    : await tx.channel.findMany({ where: { id: { in: moved.toArray() } }, select });
  const packages = hasPackages ? await tx.package.findMany({ select }) : [];
  const eventIds = BitSet.unionOf(edits.map((edit) => movedMembers(edit, eventsOf))).toArray();
  const events = eventIds.length > 0 ? await tx.ppvEvent.findMany({ where: { id: { in: eventIds } } }) : [];
  const names: Names = {
    events: new Map(events.map(({ id, title }) => [id, title])),
    channels: new Map(channels.map(({ id, name }) => [id, name])),
    packages: new Map(packages.map(({ id, name }) => [id, `Package ${name}`])),
  };
  return (edit) => describeEdit(edit, names);
}

function describeEdit(edit: StoredEdit, names: Names): EditLine[] {
  const { before, after } = edit;
  const fields = Object.entries(FIELD_LABELS).flatMap(([field, what]) => {
    const [was = null, is = null] = [before, after].map((side) => {
      const value = side?.[field as Field] ?? null;
      return value === null ? null : describeValue(field as Field, value);
    });
    return was === is ? [] : [{ what, before: was, after: is }];
  });
  return [
    ...fields,
    ...describeMembers(edit, packagesOf, (id) => names.packages.get(id) ?? "A deleted package"),
    ...describeMembers(edit, grantsOf, (id) => names.channels.get(id) ?? "A deleted channel"),
    ...describeMembers(edit, eventsOf, (id) => names.events.get(id) ?? "A deleted event", "ordered"),
    ...describeMembers(edit, keptKeysOf, (key) => `Key ${key}`),
  ];
}

type Members = (side: StoredIntent | null) => BitSet;
const grantsOf: Members = (side) => BitSet.fromHex(side?.grants ?? "");
const keptKeysOf: Members = (side) => BitSet.fromHex(side?.keptKeys ?? "");
const packagesOf: Members = (side) => BitSet.of(side?.packageIds ?? []);
const eventsOf: Members = (side) => BitSet.of(side?.eventIds ?? []);

function movedMembers({ before, after }: StoredEdit, membersOf: Members): BitSet {
  return membersOf(before).xor(membersOf(after));
}

function describeMembers(
  edit: StoredEdit,
  membersOf: Members,
  nameOf: (id: number) => string,
  verb = "granted",
): EditLine[] {
  const held = membersOf(edit.after);
  const state = (isHeld: boolean): string => (isHeld ? verb : `not ${verb}`);
  return movedMembers(edit, membersOf)
    .toArray()
    .map((id) => ({ what: nameOf(id), before: state(!held.has(id)), after: state(held.has(id)) }));
}
