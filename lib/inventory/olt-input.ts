import { z } from "zod";
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS, snmpCredentials } from "@/lib/snmp/credentials";
import { chosenSettings } from "./settings";

export const DEFAULT_SNMP_PORT = 161;

/** A name is one segment of a URL path. Without `%`, it reads the same however often it is decoded. */
const name = z
  .string("Enter a name.")
  .trim()
  .normalize()
  .min(1, "Enter a name.")
  .max(100, "A name has at most 100 characters.")
  .regex(
    /^[^/\\?#%\p{C}]*$/u,
    "A name is part of a URL, so it cannot contain / \\ ? # % or control characters.",
  )
  .regex(/^(?!\.+$)/, "A name cannot be dots alone.");

// Underscores are against RFC 1123, yet common in management networks. All digits is a mistyped address.
const HOST_NAME = /^(?![\d.]+$)[\p{L}\p{N}_][\p{L}\p{N}_-]{0,62}(\.[\p{L}\p{N}_-]{1,63})*\.?$/u;
const IPV6_ZONE = /%[\w.-]+$/;

function isHost(text: string): boolean {
  const isIpv6 = z.ipv6().safeParse(text.replace(IPV6_ZONE, "")).success;
  return isIpv6 || z.ipv4().safeParse(text).success || (text.length <= 253 && HOST_NAME.test(text));
}

const host = z
  .string("Enter the OLT's address or host name.")
  .trim()
  .min(1, { error: "Enter the OLT's address or host name.", abort: true })
  .overwrite((text) => text.replace(/^\[(.*)\]$/, "$1"))
  .refine(isHost, "Enter an IPv4 address, an IPv6 address or a host name, without a port.");

const PORT_RANGE = "A port is a whole number from 1 to 65535.";
const port = z.int(PORT_RANGE).min(1, PORT_RANGE).max(65_535, PORT_RANGE);

export const newOlt = z.strictObject({
  name,
  host,
  port: port.default(DEFAULT_SNMP_PORT),
  snmp: snmpCredentials,
  settings: chosenSettings.optional(),
});
export type NewOlt = z.infer<typeof newOlt>;

/** Absent or empty keeps the stored secret; null removes it. */
const secretEdit = z.string().nullish();

const credentialsEdit = z.discriminatedUnion("version", [
  z.strictObject({
    version: z.enum(["1", "2c"]),
    readCommunity: secretEdit,
    writeCommunity: secretEdit,
    trapCommunity: secretEdit,
  }),
  z.strictObject({
    version: z.literal("3"),
    user: z.string(),
    authProtocol: z.enum(AUTH_PROTOCOLS).optional(),
    authPassword: secretEdit,
    privProtocol: z.enum(PRIV_PROTOCOLS).optional(),
    privPassword: secretEdit,
    context: z.string().optional(),
  }),
]);
export type CredentialsEdit = z.infer<typeof credentialsEdit>;

/** What is absent stays as it is. `settings` are laid over the stored ones. */
export const oltEdit = z
  .strictObject({
    name,
    host,
    port,
    snmp: credentialsEdit,
    settings: chosenSettings,
    resetSettings: z
      .boolean()
      .describe("Start from the defaults, so that `settings` become the only chosen ones."),
  })
  .partial();
export type OltEdit = z.infer<typeof oltEdit>;

export const connectionTrial = z.strictObject({
  olt: z.string().optional().describe("The OLT being edited, whose stored secrets stand in for blank ones."),
  host,
  port: port.default(DEFAULT_SNMP_PORT),
  snmp: credentialsEdit,
  settings: chosenSettings.optional(),
});
export type ConnectionTrial = z.infer<typeof connectionTrial>;
