import { BlockList, isIP, isIPv6 } from "node:net";

/** The web role overwrites it on every request, so that a client cannot choose what pages read here. */
export const ADDRESS_HEADER = "x-forwarded-for";
export const UNKNOWN_ADDRESS = "an unknown address";

/** An address, or a network such as `10.0.0.0/24`. */
export function isNetwork(text: string): boolean {
  const [, address = "", bits = "0"] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIPv6(address) ? 128 : 32);
}

/** Gives the function that tells whom a request is from: its peer, or whoever trusted proxies say. */
export function addressFinder(trustedProxies: string[]): (peer?: string, forwarded?: string) => string {
  const trusted = new BlockList();
  for (const [address = "", bits] of trustedProxies.map((network) => network.split("/"))) {
    if (bits === undefined) trusted.addAddress(address, familyOf(address));
    else trusted.addSubnet(address, Number(bits), familyOf(address));
  }
  return (peer = "", forwarded) => {
    let address = peer;
    // Each proxy appends its own peer, so what stands left of the last stranger is the stranger's word.
    for (const hop of forwarded?.split(",").reverse() ?? []) {
      if (!isIP(hop.trim()) || !trusted.check(address, familyOf(address))) break;
      address = hop.trim();
    }
    return address.replace(/^::ffff:(?=\d+\.)/i, "");
  };
}

export function addressIn(headers: Headers): string {
  const address = headers.get(ADDRESS_HEADER) ?? "";
  return isIP(address) ? address : UNKNOWN_ADDRESS;
}

/** What one client has to itself: an IPv4 address, or a whole IPv6 /64. */
export function networkOf(address: string): string {
  if (!isIPv6(address)) return address;
  const shortest = new URL(`http://[${address.replace(/%.*/, "")}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = shortest.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return `${groups.slice(0, 4).join(":")}::/64`;
}

function familyOf(address: string): "ipv4" | "ipv6" {
  return isIPv6(address) ? "ipv6" : "ipv4";
}
