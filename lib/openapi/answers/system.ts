import { z } from "zod";
import { flag, maybeText, maybeTime, maybeWhole, text, time, whole } from "./common";

const figure = z.number().nullable();
const values = z.record(text, z.union([text, z.number()]).optional()).describe("By their names in the MIB.");
const feature = z.object({ number: whole, name: text });
const dstRows = z.array(z.object({ zone: whole, values, appliesHere: flag, active: flag })).nullable();

export const system = z
  .object({
    softwareVersion: maybeText,
    readAt: maybeTime,
    healthReadAt: maybeTime,
    refreshing: flag,
    error: maybeText.describe("Why the last read failed."),
    startProgress: maybeWhole,
    slots: z.array(
      z.object({
        slot: whole,
        name: text,
        monitor: z.enum(["running", "stopped", "no-board"]).nullable(),
        stale: flag.describe("The CPU figures are old."),
        cpuAverage: figure,
        cpuSamples: z.array(z.number()),
        cpuSamplesFrom: maybeText,
        memoryTotalMb: figure,
        memoryUsedMb: figure,
      }),
    ),
    status: z.array(z.object({ bit: whole, label: text, help: text, isLoss: flag })).nullable(),
    scalars: values,
    cdeFeatures: z.array(feature).nullable(),
    licences: z.array(feature.extend({ count: whole })),
    dstRules: dstRows,
    dstDates: dstRows,
    macFilters: z.array(z.object({ filter: whole, values })),
    supportFiles: z
      .array(
        z.object({
          session: whole,
          file: maybeText,
          kind: maybeText,
          object: maybeWhole.describe("The slot, or a port's ifIndex."),
          status: maybeText,
          error: z.object({ code: text, detail: text }).nullable(),
          size: maybeWhole,
          collectedAt: maybeText,
          location: z
            .object({ server: maybeText, path: text })
            .nullable()
            .describe("Without a `server`, on the ISAM."),
        }),
      )
      .nullable(),
  })
  .meta({ id: "System" });

export const healthHistory = z.object({
  from: time,
  to: time,
  slots: z.array(
    z.object({
      slot: whole,
      points: z
        .array(z.object({ at: time, cpuAverage: figure, cpuPeak: figure, memoryPercent: figure }))
        .describe("The highest figures of each quarter of an hour."),
    }),
  ),
});

export const licence = feature
  .extend({ total: whole, olts: z.array(z.object({ olt: text, count: whole })) })
  .meta({ id: "Licence" });
