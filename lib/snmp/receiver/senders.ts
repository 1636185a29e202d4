import { isIPv6, SocketAddress } from "node:net";
import type { SnmpCredentials } from "@/lib/snmp/credentials";

/** A device whose notifications are wanted. */
export interface Sender {
  id: number;
  addresses: string[];
  credentials: SnmpCredentials;
  /** Changes when the device is known to have restarted, after which its SNMPv3 clock may have gone back. */
  life: number;
}

export class Senders {
  private readonly byAddress = new Map<string, Sender[]>();
  private readonly relays: Set<string>;

  constructor(
    readonly all: Sender[],
    relays: string[],
  ) {
    this.relays = new Set(relays.map(canonical));
    for (const sender of all) {
      for (const address of new Set(sender.addresses.map(canonical)))
        this.byAddress.set(address, [...this.at(address), sender]);
    }
  }

  at(address: string): Sender[] {
    return this.byAddress.get(address) ?? [];
  }

  isRelay(address: string): boolean {
    return this.relays.has(address);
  }
}

/** A socket that listens on `::` reports IPv4 senders as `::ffff:a.b.c.d`, and link-local ones with a zone. */
export function plainAddress(address: string): string {
  return address.includes(":") ? address.replace(/^::ffff:(?=.*\.)|%.*/g, "") : address;
}

function canonical(address: string): string {
  return isIPv6(address) ? plainAddress(new SocketAddress({ address, family: "ipv6" }).address) : address;
}
