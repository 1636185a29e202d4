import { z } from "zod";

export const AUTH_PROTOCOLS = ["md5", "sha1", "sha224", "sha256", "sha384", "sha512"] as const;
/** `aes256` extends the key as Blumenthal's draft does, `aes256c` as Reeder's. */
export const PRIV_PROTOCOLS = ["des", "aes128", "aes256", "aes256c"] as const;

const community = z.string().min(1, "Enter the community.").max(255);
const password = z.string().min(8, "An SNMPv3 password has at least 8 characters.").max(255);

const communityCredentials = z.strictObject({
  version: z.enum(["1", "2c"]),
  readCommunity: community,
  writeCommunity: community.optional(),
  trapCommunity: community.optional(),
});

const userCredentials = z
  .strictObject({
    version: z.literal("3"),
    user: z.string().min(1, "Enter the user name.").max(32),
    authProtocol: z.enum(AUTH_PROTOCOLS).optional(),
    authPassword: password.optional(),
    privProtocol: z.enum(PRIV_PROTOCOLS).optional(),
    privPassword: password.optional(),
    context: z.string().max(32).optional(),
  })
  .superRefine((user, check) => {
    const need = (field: keyof typeof user, message: string): void => {
      if (!user[field]) check.addIssue({ code: "custom", path: [field], message });
    };
    if (user.authProtocol) need("authPassword", "Enter the authentication password.");
    if (user.privProtocol) need("privPassword", "Enter the privacy password.");
    if (user.privPassword) need("privProtocol", "Choose a privacy protocol.");
    if (user.authPassword ?? user.privProtocol) need("authProtocol", "Choose an authentication protocol.");
  });

export const snmpCredentials = z.discriminatedUnion("version", [communityCredentials, userCredentials]);
export type SnmpCredentials = z.infer<typeof snmpCredentials>;
