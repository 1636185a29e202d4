import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Blank, Mono } from "@/components/ui/mono";
import { Properties, Property } from "@/components/ui/properties";
import { RelativeTime } from "@/components/ui/relative-time";
import type { OltView } from "@/lib/inventory/olt-view";
import { ROOTS } from "@/lib/mib/channel-change";
import { BIT_ORDER_NAMES, ROOT_NAMES } from "../words";

export function DeviceCard({
  olt,
  system,
}: {
  olt: OltView;
  system: NonNullable<OltView["system"]>;
}): ReactNode {
  return (
    <Card title="Device">
      <Properties>
        <Property label="System name">{system.name || <Blank />}</Property>
        <Property label="Description">{system.description || <Blank />}</Property>
        <Property label="Location">{system.location || <Blank />}</Property>
        <Property label="Object ID">{system.objectId ? <Mono>{system.objectId}</Mono> : <Blank />}</Property>
        <Property label="Started">{olt.upSince ? <RelativeTime time={olt.upSince} /> : <Blank />}</Property>
        <Property label="MIB root">
          {olt.root ? (
            <>
              {ROOT_NAMES[olt.root]}
              {olt.settings.root !== "detect" && ", by its settings"}{" "}
              <Mono className="ml-1">{ROOTS[olt.root]}</Mono>
            </>
          ) : (
            "Not found"
          )}
        </Property>
        {olt.features?.conditionalAccess && (
          <Property label="Bit order">
            {BIT_ORDER_NAMES[olt.settings.bitOrder]}
            <span className="text-muted">
              , {olt.bitOrderProven ? "proven by a write" : "not yet proven by a write"}
            </span>
          </Property>
        )}
      </Properties>
    </Card>
  );
}
