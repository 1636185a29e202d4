import { z } from "zod";
import { wholeNumber } from "@/lib/changes/requests/fields";
import { RANGES } from "@/lib/mib/channel-change";
import { ENCODINGS, type Encoding } from "./encodings";

const flag = z.stringbool("Must be true or false.").optional();
const numeric = z.string().regex(/^\d+$/, "Must be a whole number.").transform(Number);

const reading = {
  skipBadRows: flag,
  columns: z
    .string()
    .optional()
    .describe("A field for each column, split by commas. An empty one leaves its column out."),
  headerLine: numeric.optional().describe("0 says that the file has no header."),
  encoding: z.enum(Object.keys(ENCODINGS) as Encoding[]).optional(),
  sheet: z.string().max(200).optional(),
};

/** As they come in a URL, from the browser and the API alike. */
export const IMPORT_OPTIONS = {
  customers: { ...reading, exact: flag },
  channels: {
    ...reading,
    olts: z.string().optional().describe("For rows that name no OLT, split by bars."),
    premium: flag.describe("For a new channel whose row does not say."),
    /** For a new placement whose row does not say. */
    networkPort: numeric
      .pipe(wholeNumber("A network port's ifIndex", RANGES.ifIndex) as z.ZodType<number, number>)
      .optional(),
  },
};

export type ImportOptions = z.infer<
  z.ZodObject<typeof IMPORT_OPTIONS.customers & typeof IMPORT_OPTIONS.channels>
>;
