import type { ReactNode } from "react";
import { Mono } from "@/components/ui/mono";
import { Property } from "@/components/ui/properties";
import type { IntakeStatus } from "@/lib/events/intake-status";
import type { ReceiverAddress } from "@/lib/events/receivers";
import { formatAddress } from "@/lib/inventory/olt-address";

export function ReceiverProperties({
  receivers,
  engineId,
}: Pick<IntakeStatus, "receivers" | "engineId">): ReactNode {
  return (
    <>
      <Property label="Send traps to">
        {receivers.length === 0 && "No trap receiver is running."}
        {receivers.map((receiver) => (
          <Receiver key={JSON.stringify(receiver)} {...receiver} />
        ))}
      </Property>
      <Property label="Engine ID for informs">
        <Mono>{engineId}</Mono>
      </Property>
    </>
  );
}

function Receiver({ machine, host, port }: ReceiverAddress): ReactNode {
  if (host === "0.0.0.0" || host === "::")
    return (
      <p>
        UDP port {port} on any address of {machine}
      </p>
    );
  const isLocal = host.startsWith("127.") || host === "::1" || host === "localhost";
  return (
    <p>
      <Mono className="text-ink">{formatAddress({ host, port })}</Mono> (UDP)
      {isLocal && (
        <span className="block text-xs text-muted">
          Only senders on {machine} itself can reach this. Set LINEUP_TRAP_HOST to hear others.
        </span>
      )}
    </p>
  );
}
