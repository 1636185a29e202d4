import { z } from "zod";
import { adminState, flag, maybeText, maybeWhole, rowDrift, rowState, text, texts, whole } from "./common";

const circuit = z.object({ networkPort: maybeWhole, vpi: maybeWhole, vci: maybeWhole });

export const channelSettings = circuit
  .extend({ key: whole.describe("0 for a free channel."), adminState })
  .meta({ id: "ChannelSettings" });

export const catalogEntry = z.object({
  address: text,
  name: text,
  number: maybeWhole,
  premium: flag,
  packages: texts,
});

export const channelSummary = catalogEntry
  .extend({
    oltCount: whole.describe("How many OLTs should carry it."),
    driftCount: whole.describe("On how many of them its row differs or is missing."),
  })
  .meta({ id: "ChannelSummary" });

export const channel = catalogEntry
  .extend({
    holders: whole,
    placements: z.array(
      z.object({
        olt: text,
        wanted: channelSettings,
        observed: channelSettings.nullable(),
        drift: rowDrift.nullable(),
        sharesKeyWith: z.array(z.object({ address: text, name: text })),
        holders: maybeWhole.describe("Customers who should be able to watch it. Null where it is free."),
        reach: whole.describe("Customers whom a lock or a removal would cut off."),
        grantees: whole.describe("Holders with a direct grant."),
      }),
    ),
    absentFrom: texts.describe("The OLTs that could carry it and should not."),
    cannotDelete: maybeText.describe("Why it cannot be deleted now."),
  })
  .meta({ id: "Channel" });

export const oltChannel = z
  .object({
    address: text,
    name: maybeText.describe("Null for a row that the OLT has and Lineup does not."),
    number: maybeWhole,
    wanted: channelSettings.nullable(),
    observed: channelSettings.extend({ rowState }).nullable(),
    drift: rowDrift.nullable(),
    sharesKeyWith: texts.describe("The names of the other channels that its key opens."),
  })
  .meta({ id: "OltChannel" });

export const placementOption = z
  .object({
    olt: text,
    obstacle: maybeText.describe("Why it can take no channel."),
    conditionalAccess: flag,
    ports: z.array(z.object({ ifIndex: whole, name: maybeText, alias: maybeText })),
    suggestions: z.array(circuit).describe("Circuits for a new channel."),
  })
  .meta({ id: "PlacementOption" });

export const channelPackage = z
  .object({ id: whole, name: text, channels: texts.describe("Addresses."), subscribers: whole })
  .meta({ id: "Package" });

export const packageForecast = z.object({
  effects: z.array(
    z.object({
      address: text,
      name: text,
      edit: z.enum(["added", "removed", "shared-key"]),
      gain: whole.describe("Subscribers who could not watch it, and will."),
      lose: whole,
    }),
  ),
});
