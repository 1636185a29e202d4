import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { ConnectionReport } from "@/lib/inventory/test-connection";
import { FEATURES } from "@/lib/mib/channel-change";
import type { SystemInfo } from "@/lib/olt/rows";
import type { SnmpErrorCode } from "@/lib/snmp/errors";
import { FEATURE_WORDS } from "../words";

const FAILURES: Partial<Record<SnmpErrorCode, string>> = {
  silent: "No answer",
  "port-closed": "The port is closed",
  "unknown-host": "Unknown host",
  network: "No route",
  "wrong-credentials": "Wrong credentials",
};

export function ConnectionResult({ report }: { report: ConnectionReport }): ReactNode {
  if (report.status === "failed") {
    return (
      <Notice tone="bad" title={FAILURES[report.cause] ?? "The test failed"}>
        {report.message}
      </Notice>
    );
  }
  const answered = `${report.system.name || "The device"} answered in ${report.roundTripMs ?? 0} ms`;
  if (report.status === "no-mib") {
    return (
      <Notice tone="warn" title={`${answered}, but lacks the MIB`}>
        <Identity system={report.system} />
        <p className="mt-1">{report.message}</p>
      </Notice>
    );
  }
  const absent = FEATURES.filter((feature) => !report.features[feature]);
  const present = FEATURES.filter((feature) => report.features[feature]);
  return (
    <Notice tone="good" title={answered}>
      <Identity system={report.system} />
      <p className="mt-1">
        {report.rootDetected ? "It has" : "By its settings it is taken to have"} CHANNEL-CHANGE-MIB under the{" "}
        {report.root} root
        {present.length > 0 &&
          `, with ${new Intl.ListFormat("en-GB").format(present.map((feature) => FEATURE_WORDS[feature].name.toLowerCase()))}`}
        .
      </p>
      {absent.map((feature) => (
        <p key={feature} className="mt-1">
          No {FEATURE_WORDS[feature].name.toLowerCase()}. {FEATURE_WORDS[feature].without}
        </p>
      ))}
    </Notice>
  );
}

function Identity({ system }: { system: SystemInfo }): ReactNode {
  return <p>{[system.description, system.location].filter(Boolean).join(" · ")}</p>;
}
