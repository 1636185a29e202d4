import { z } from "zod";
import { CHANNEL_SETTINGS, CUSTOMER_SETTINGS } from "@/lib/entitlements/drift";
import {
  adminState,
  driftKind,
  flag,
  maybeText,
  maybeTime,
  maybeWhole,
  person,
  port,
  rowDrift,
  text,
  texts,
  time,
  whole,
} from "./common";

const row = z.object({
  ...port,
  ...person,
  maxKbps: maybeWhole,
  maxStreams: maybeWhole,
  adminState,
  packages: texts,
});
const place = z.object({ olt: text, ...port });

export const customer = z
  .object({
    olt: text,
    ...row.shape,
    interface: maybeText.describe("The name of the port's interface."),
    known: flag.describe("False for a row that the OLT has and Lineup does not know."),
    wanted: texts.describe("The premium channels sold and viewable now, running pay-per-view included."),
    observed: texts.describe("The premium channels that the OLT's row opens."),
    observedAt: maybeTime,
    drift: z.array(rowDrift),
    pending: whole.describe("How many changes are still to be written."),
    portChange: maybeText.describe("What changed behind this port when the OLT restarted. It holds writes."),
  })
  .meta({ id: "Customer" });

export const archivedCustomer = row
  .extend({ channels: texts.describe("Direct grants."), keptKeys: z.array(whole) })
  .meta({ id: "ArchivedCustomer" });

export const confirmedPorts = z.object({ confirmed: whole.describe("0 if no customer was held.") });

export const accountMatch = z.object({
  accounts: whole.describe("How many were given."),
  customers: z.array(place).describe("Ready for use as a selection's `customers`."),
  examples: z.array(place.extend(person)).describe("The first few."),
  unmatched: texts,
  shared: texts.describe("Accounts that several customers have. All of those are in `customers`."),
});

const setting = z.union([text, whole]);

export const driftItem = z
  .object({
    olt: text,
    onu: maybeWhole.describe("Null for a channel's row."),
    port: maybeWhole,
    ...person,
    kind: driftKind,
    channels: texts,
    channelNames: texts,
    keys: z.array(whole).describe("Keys concerned that no channel uses."),
    fields: z.array(
      z.object({
        field: z.enum([...CUSTOMER_SETTINGS, ...CHANNEL_SETTINGS]),
        wanted: setting,
        observed: setting,
      }),
    ),
    since: time,
  })
  .meta({ id: "Drift" });
