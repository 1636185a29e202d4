import type { Agent } from "@/lib/agent/agent";
import { SWITCH_GROUPS, switchChanges, type Switches } from "@/lib/agent/switches";
import type { Verdict } from "@/lib/agent/viewers";
import { LineupError } from "@/lib/errors";
import type { LabCommand, LabOlt, LabResult, LabState } from "@/lib/lab/protocol";

/** One OLT that the Lab can drive. */
export interface Bench {
  name: string;
  agent: Agent;
  usualSwitches: Switches;
}

const REASONS: Record<Verdict["because"], string> = {
  free: "The channel is free.",
  entitled: "The customer holds the channel's key.",
  "unknown-customer": "The OLT has no row for this customer.",
  "customer-locked": "The customer is locked.",
  "customer-shutting-down": "The customer is shutting down, and may start no new stream.",
  "unknown-channel": "The OLT does not carry this channel.",
  "channel-locked": "The channel is locked.",
  "channel-shutting-down": "The channel is shutting down, and takes no new viewers.",
  "not-entitled": "The customer does not hold the channel's key.",
  "too-many-streams": "The customer is already at their limit of streams.",
  "not-enough-bandwidth": "One more stream would pass the customer's bandwidth limit.",
};

export function describeLab(benches: readonly Bench[]): LabState {
  const groups = Object.entries(SWITCH_GROUPS).map(([title, switches]) => ({
    title,
    switches: Object.entries(switches).map(([name, { label, help, control, initial }]) => ({
      name,
      label,
      help: initial === true ? `When off: ${help.charAt(0).toLowerCase()}${help.slice(1)}` : help,
      control,
    })),
  }));
  return { groups, olts: benches.map(describeBench) };
}

function describeBench({ name, agent, usualSwitches }: Bench): LabOlt {
  const usual = new Map(Object.entries(usualSwitches));
  return {
    name,
    host: agent.host,
    port: agent.port,
    startedAt: new Date(Date.now() - agent.runningMs).toISOString(),
    counts: {
      channels: agent.channels.all().length,
      customers: agent.customers.all().length,
      streams: agent.streamCount,
    },
    switches: agent.switches,
    moved: Object.entries(agent.switches).flatMap(([key, value]) => (value === usual.get(key) ? [] : [key])),
  };
}

export function runLabCommand(benches: readonly Bench[], input: LabCommand): LabResult {
  const bench = benches.find(({ name }) => name === input.olt);
  if (!bench) throw new LineupError("not-found", `${input.olt} is not one of the demo's OLTs.`);
  const { agent } = bench;

  switch (input.command) {
    case "set-switches":
      agent.setSwitches(switchChanges.parse(input.switches));
      return {};
    case "reset-switches":
      agent.setSwitches(bench.usualSwitches);
      return {};
    case "restart":
    case "lose-configuration":
      if (input.command === "lose-configuration") agent.wipe();
      agent.restart();
      return {};
    case "tune": {
      const { customer, address, keepOthers } = input;
      for (const other of keepOthers ? [] : agent.watching(customer))
        if (other !== address) agent.leave(customer, other);
      const { allowed, because } = agent.join(customer, address);
      return { tuning: { allowed, reason: REASONS[because] }, watching: agent.watching(customer) };
    }
    case "switch-off":
    case "watching":
      if (input.command === "switch-off") agent.leave(input.customer);
      return { watching: agent.watching(input.customer) };
  }
}
