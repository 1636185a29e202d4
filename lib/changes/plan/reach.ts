import { describePlace } from "../selection";
import { counted } from "../words";
import type { CustomerStep, PlanPart } from "./plan";

/** Keeps count of whom a plan reaches as its parts go by, for the change's summary. */
export class Reach {
  customers = 0;
  private channels = 0;
  private first = "";

  add({ olt, customers = [], channels = [] }: PlanPart): void {
    const [step] = customers;
    if (step && this.customers === 0) this.first = labelOf(step, olt.name);
    this.customers += customers.length;
    this.channels += channels.length;
  }

  toString(): string {
    const customers = this.customers === 1 ? this.first : counted(this.customers, "customer");
    if (this.channels === 0) return customers;
    return `${counted(this.channels, "channel")}${this.customers > 0 ? ` and ${customers}` : ""}`;
  }
}

export function labelOf(step: CustomerStep, olt: string): string {
  return (step.after ?? step.before)?.name ?? describePlace({ ...step, olt });
}
