import { useState, type ReactNode } from "react";
import { CheckboxField, SelectField, TextField } from "@/components/ui/field";
import type { Option } from "@/components/ui/options";
import type { CredentialsView, SecretField } from "@/lib/inventory/credentials-view";
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS } from "@/lib/snmp/credentials";
import { PROTOCOL_NAMES } from "../words";

const VERSIONS: Option[] = [
  { value: "1", label: "SNMPv1" },
  { value: "2c", label: "SNMPv2c" },
  { value: "3", label: "SNMPv3" },
];

function protocolOptions(protocols: readonly (keyof typeof PROTOCOL_NAMES)[]): Option[] {
  return [
    { value: "", label: "None" },
    ...protocols.map((value) => ({ value, label: PROTOCOL_NAMES[value] })),
  ];
}

/** Both kinds of credentials stay mounted, so that a look at the other version loses nothing typed. */
export function CredentialsFields({ current }: { current: CredentialsView | null }): ReactNode {
  const [version, setVersion] = useState<string>(current?.version ?? "2c");
  const stored = current?.stored ?? [];
  return (
    <>
      <SelectField
        name="snmp.version"
        label="SNMP version"
        options={VERSIONS}
        value={version}
        onChange={(event) => {
          setVersion(event.target.value);
        }}
      />
      <div hidden={version === "3"} className="contents">
        <Secret field="readCommunity" label="Read community" stored={stored} />
        <Secret field="writeCommunity" label="Write community" stored={stored} optional />
        <Secret field="trapCommunity" label="Trap community" stored={stored} optional />
      </div>
      <div hidden={version !== "3"} className="contents">
        <UserFields current={current?.version === "3" ? current : null} />
      </div>
    </>
  );
}

function UserFields({ current }: { current: CredentialsView | null }): ReactNode {
  const [auth, setAuth] = useState<string>(current ? (current.authProtocol ?? "") : "sha256");
  const [priv, setPriv] = useState<string>(current ? (current.privProtocol ?? "") : "aes128");
  const stored = current?.stored ?? [];
  return (
    <>
      <TextField name="snmp.user" label="User" defaultValue={current?.user} autoComplete="off" />
      <SelectField
        name="snmp.authProtocol"
        label="Authentication protocol"
        options={protocolOptions(AUTH_PROTOCOLS)}
        value={auth}
        onChange={(event) => {
          setAuth(event.target.value);
        }}
      />
      <Secret field="authPassword" label="Authentication password" stored={stored} disabled={!auth} />
      <SelectField
        name="snmp.privProtocol"
        label="Privacy protocol"
        options={protocolOptions(PRIV_PROTOCOLS)}
        value={auth && priv}
        disabled={!auth}
        hint={!auth && "Privacy needs authentication."}
        onChange={(event) => {
          setPriv(event.target.value);
        }}
      />
      <Secret field="privPassword" label="Privacy password" stored={stored} disabled={!auth || !priv} />
      <TextField
        name="snmp.context"
        label="Context name"
        hint="Most OLTs need none."
        defaultValue={current?.context}
      />
    </>
  );
}

interface SecretProps {
  field: SecretField;
  label: string;
  stored: SecretField[];
  /** The read community serves in its place. */
  optional?: boolean;
  disabled?: boolean;
}

function Secret({ field, label, stored, optional, disabled }: SecretProps): ReactNode {
  const [removing, setRemoving] = useState(false);
  const isStored = stored.includes(field);
  const whenBlank = optional ? "Same as the read community" : undefined;
  return (
    <div className="flex flex-col gap-2">
      <TextField
        name={`snmp.${field}`}
        label={label}
        type="password"
        // Keeps a browser from filling in the operator's own password.
        autoComplete="new-password"
        disabled={disabled === true || removing}
        placeholder={isStored && !removing && !disabled ? "Stored. Leave blank to keep it" : whenBlank}
      />
      {optional && isStored && (
        <CheckboxField
          name={`remove.${field}`}
          label={`Remove the ${label.toLowerCase()}`}
          checked={removing}
          onChange={(event) => {
            setRemoving(event.target.checked);
          }}
          className="text-muted [&_label]:font-normal"
        />
      )}
    </div>
  );
}
