import type { ReactNode } from "react";
import type { TabProps } from "@/components/olts/tabs/tab-props";
import { FollowTraps } from "@/components/shell/live-updates";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { formatList } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank } from "@/components/ui/mono";
import { needsRole } from "@/components/ui/needs-role";
import { Notice } from "@/components/ui/notice";
import { Properties, Property } from "@/components/ui/properties";
import { RelativeTime } from "@/components/ui/relative-time";
import { getIntakeStatus } from "@/lib/events/intake-status";
import { getTrapSwitch, type TrapSwitchView } from "@/lib/events/trap-switch";
import { paths } from "@/lib/paths";
import { ReceiverProperties } from "./receiver-properties";
import { TrapSwitchButtons } from "./trap-switch-buttons";

export async function TrapsTab({ olt, actor }: TabProps): Promise<ReactNode> {
  const { name, snmp } = olt;
  const [state, intake] = await Promise.all([getTrapSwitch({ name }), getIntakeStatus()]);
  const { enabled, readAt, lastRejected, problem } = state;
  const noMib = olt.root === null ? `Lineup has not found CHANNEL-CHANGE-MIB on ${name}.` : undefined;
  const lacking = readAt && enabled === null ? `${name} has no caFailedNotificationStatus.` : undefined;
  const barred = {
    read: needsRole(actor, "operator") ?? noMib,
    set: needsRole(actor, "admin") ?? noMib ?? lacking,
  };
  return (
    <>
      <FollowTraps />
      {problem && <Notice tone="bad">{problem}</Notice>}
      <div className="grid gap-5 xl:grid-cols-2">
        <Card
          title="Denial traps"
          actions={
            <TrapSwitchButtons name={name} isOn={(state.wanted ?? enabled) === true} barred={barred} />
          }
        >
          <Properties>
            <Property label="On the OLT">
              <Status {...state} />
            </Property>
            <Property label="Last rejected">
              {lastRejected ? (
                <Link href={paths.events({ olt: name, ...lastRejected, last: "90d" })} variant="inline">
                  ONU {lastRejected.onu}, port {lastRejected.port}
                </Link>
              ) : (
                <Blank />
              )}
            </Property>
            <Property label="Read">{readAt ? <RelativeTime time={readAt} /> : "Not yet"}</Property>
            <Property label="Received">
              <Link href={paths.events({ olt: name })} variant="inline">
                Denials
              </Link>
              ,{" "}
              <Link href={paths.events({ olt: name, tab: "alarms" })} variant="inline">
                alarms and other traps
              </Link>
            </Property>
          </Properties>
        </Card>
        <Card
          title="Where to send them"
          description="Set this on the OLT itself: the MIB has no object for it."
        >
          <Properties>
            <ReceiverProperties receivers={intake.receivers} engineId={intake.engineId} />
            <Property label="Taken from">{formatList([olt.host, ...olt.settings.trapSources], 10)}</Property>
            <Property label="With">
              {snmp?.version === "3"
                ? "The SNMPv3 user and passwords that Lineup polls it with"
                : "Its trap community, or its read community if it has none"}
            </Property>
          </Properties>
        </Card>
      </div>
    </>
  );
}

function Status({ enabled, readAt, pending, wanted }: TrapSwitchView): ReactNode {
  const doing = wanted === null ? "Reading" : `Turning ${wanted ? "on" : "off"}`;
  return (
    <span className="flex flex-wrap gap-2">
      {enabled === null ? (
        <Badge>{readAt ? "Not supported" : "Unknown"}</Badge>
      ) : (
        <Badge tone={enabled ? "good" : "warn"}>{enabled ? "Enabled" : "Disabled"}</Badge>
      )}
      {pending && <Badge tone="busy">{doing}: waiting for the OLT</Badge>}
    </span>
  );
}
