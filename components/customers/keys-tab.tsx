import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Mono } from "@/components/ui/mono";
import { Properties, Property } from "@/components/ui/properties";
import type { CustomerExplanation, KeyState } from "@/lib/customers/explain-customer";
import { KeyMap } from "./key-map";

const STRAY_GROUPS = [
  { label: "Kept and set", wanted: true, observed: true },
  { label: "Kept, but clear", wanted: true, observed: false },
  { label: "Set, but not kept", wanted: false, observed: true },
];

export function strayKeys({ keys }: CustomerExplanation): KeyState[] {
  return keys.filter(({ channels }) => channels.length === 0);
}

export function KeysTab({ customer }: { customer: CustomerExplanation }): ReactNode {
  const strays = strayKeys(customer);
  return (
    <>
      <Card
        title="Key map"
        description="One square for each key, 128 to a row. Point at a square to see its channel."
      >
        <KeyMap keys={customer.keys} />
      </Card>
      {strays.length > 0 && (
        <Card
          title="Bits with no channel"
          description={`No channel on ${customer.olt} uses these keys. Lineup keeps those that it found at adoption.`}
        >
          <Properties>
            {STRAY_GROUPS.map(({ label, wanted, observed }) => {
              const group = strays.filter((state) => state.wanted === wanted && state.observed === observed);
              return (
                group.length > 0 && (
                  <Property key={label} label={label}>
                    <Mono>{group.map(({ key }) => key).join(", ")}</Mono>
                  </Property>
                )
              );
            })}
          </Properties>
        </Card>
      )}
    </>
  );
}
