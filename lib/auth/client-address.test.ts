import { expect, test } from "vitest";
import { addressFinder, isNetwork, networkOf } from "./client-address";

const PROXIES = ["127.0.0.1", "10.0.0.0/24", "::1"];

test.each([
  ["with no proxy trusted, the header is ignored", [], "127.0.0.1", "192.0.2.1", "127.0.0.1"],
  ["a stranger's header is ignored", PROXIES, "192.0.2.9", "192.0.2.1", "192.0.2.9"],
  ["a proxy names the client", PROXIES, "::1", "2001:db8::1", "2001:db8::1"],
  ["what the client sent ahead is ignored", PROXIES, "127.0.0.1", "10.0.0.1, 192.0.2.1", "192.0.2.1"],
  ["two proxies", PROXIES, "::ffff:127.0.0.1", "192.0.2.7, 192.0.2.1, 10.0.0.5", "192.0.2.1"],
  ["a proxy that names nobody", PROXIES, "::ffff:127.0.0.1", undefined, "127.0.0.1"],
  ["a proxy that names no address", PROXIES, "127.0.0.1", "192.0.2.1, <b>", "127.0.0.1"],
  ["a connection that has closed", PROXIES, undefined, "192.0.2.1", ""],
])("%s", (_, proxies, peer, forwarded, client) => {
  expect(addressFinder(proxies)(peer, forwarded)).toBe(client);
});

test("a network is an address with a prefix that fits it", () => {
  const wrong = ["proxy", "10.0.0.0/33", "10.0.0.0/", "::/129", "10.0.0.0/8/8", ""];
  expect([...PROXIES, "fd00::/64", ...wrong].filter(isNetwork)).toEqual([...PROXIES, "fd00::/64"]);
});

test.each([
  ["192.0.2.1", "192.0.2.1"],
  ["2001:DB8:0:0:1:2:3:4", "2001:db8:0:0::/64"],
  ["2001:db8::9", "2001:db8:0:0::/64"],
  ["2001::1:2:3:4:5", "2001:0:0:1::/64"],
  ["fe80::1%eth0", "fe80:0:0:0::/64"],
])("%s counts as %s", (address, network) => {
  expect(networkOf(address)).toBe(network);
});
