import type { FormText } from "@/components/ui/form";
import type { SecretField } from "@/lib/inventory/credentials-view";
import type { CredentialsEdit } from "@/lib/inventory/olt-input";
import { DEFAULT_SETTINGS, type ChosenSettings } from "@/lib/inventory/settings";
import { FEATURES } from "@/lib/mib/channel-change";
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS } from "@/lib/snmp/credentials";
import { SETTING_GROUPS } from "./setting-groups";

export interface TypedConnection {
  host: string;
  port: number | undefined;
  snmp: CredentialsEdit;
  settings: ChosenSettings;
}

/** What was typed, in the shape that the server takes. Judging it is left to the server. */
export function readConnection(text: FormText): TypedConnection {
  return {
    host: text("host"),
    port: numberIn(text("port")),
    snmp: readCredentials(text),
    settings: readSettings(text),
  };
}

function readCredentials(text: FormText): CredentialsEdit {
  const secret = (field: SecretField): string | null | undefined =>
    text(`snmp.${field}`) || (text(`remove.${field}`) ? null : undefined);
  if (text("snmp.version") !== "3") {
    return {
      version: text("snmp.version") === "1" ? "1" : "2c",
      readCommunity: text("snmp.readCommunity"),
      writeCommunity: secret("writeCommunity"),
      trapCommunity: secret("trapCommunity"),
    };
  }
  return {
    version: "3",
    user: text("snmp.user"),
    authProtocol: AUTH_PROTOCOLS.find((protocol) => protocol === text("snmp.authProtocol")),
    authPassword: secret("authPassword"),
    privProtocol: PRIV_PROTOCOLS.find((protocol) => protocol === text("snmp.privProtocol")),
    privPassword: secret("privPassword"),
    context: text("snmp.context") || undefined,
  };
}

/** Only what differs from the defaults. */
function readSettings(text: FormText): ChosenSettings {
  const settings: Record<string, unknown> = {};
  for (const { name } of SETTING_GROUPS.flatMap(({ fields }) => fields)) {
    const standard = DEFAULT_SETTINGS[name];
    const typed = text(`settings.${name}`);
    if (Array.isArray(standard)) {
      if (listIn(typed).length > 0) settings[name] = listIn(typed);
      continue;
    }
    const value =
      typeof standard === "number" ? numberIn(typed) : typeof standard === "boolean" ? typed !== "" : typed;
    if (value !== undefined && value !== standard) settings[name] = value;
  }
  const overrides = FEATURES.map((feature) => [feature, text(`settings.features.${feature}`)] as const)
    .filter(([, choice]) => choice !== "")
    .map(([feature, choice]) => [feature, choice === "present"] as const);
  if (overrides.length > 0) settings.features = Object.fromEntries(overrides);
  return settings;
}

export function listIn(typed: string): string[] {
  return typed.split(/[\s,]+/).filter(Boolean);
}

function numberIn(typed: string): number | undefined {
  return typed.trim() === "" ? undefined : Number(typed);
}
