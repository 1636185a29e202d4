import { z } from "zod";
import { customerFilter } from "@/lib/customers/filter";
import { RANGES } from "@/lib/mib/channel-change";

export const oltName = z.string().trim().min(1, "Name the OLT.").max(200);

export const customerPlace = z
  .strictObject({
    olt: oltName,
    onu: z
      .int()
      .min(RANGES.onu.min)
      .max(RANGES.onu.max)
      .describe("The ONU's ifIndex, or 0 where OLT and ONU are one device."),
    port: z
      .int()
      .min(RANGES.ifIndex.min)
      .max(RANGES.ifIndex.max)
      .describe("The ifIndex of the customer's port."),
  })
  .meta({ id: "CustomerPlace" });
export type CustomerPlace = z.infer<typeof customerPlace>;

const selectionFilter = customerFilter
  .extend({ all: z.literal(true).optional() })
  .refine(
    // A filter left empty by mistake must not reach everybody.
    (filter) => Object.values<unknown>(filter).some((value) => value !== undefined),
    'The filter is empty. To reach the whole fleet, send {"all": true}.',
  )
  .meta({ id: "CustomerFilter" });

/** The fields by which a request says which customers it is for. Check them with `checkSelection`. */
export const selectionFields = {
  customers: z.array(customerPlace).min(1, "List at least one customer.").optional(),
  filter: selectionFilter.optional().describe("Whoever the list of customers has for these parameters."),
  all: z.literal(true).optional().describe("The whole fleet."),
  except: z.array(customerPlace).optional().describe("Customers to leave out."),
};
export type Selection = z.infer<z.ZodObject<typeof selectionFields>>;

export function checkSelection({ customers, filter, all }: Selection, check: z.RefinementCtx): void {
  const given = [customers, filter, all].filter((way) => way !== undefined).length;
  if (given === 1) return;
  const message =
    given === 0
      ? 'Say which customers this is for, with "customers" or "filter".'
      : 'Give only one of "customers", "filter" and "all".';
  check.addIssue({ code: "custom", path: ["customers"], message });
}

export function describePlace({ olt, onu, port }: CustomerPlace): string {
  return `${olt} ${onu}/${port}`;
}
