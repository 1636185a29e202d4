// What the agent's side uses of the package, beyond the manager's declarations.
declare module "net-snmp" {
  export interface SessionOptions {
    transport?: "udp4" | "udp6";
    trapPort?: number;
    sourceAddress?: string;
  }

  export interface Session {
    inform(oid: string, varbinds: Varbind[], options: { upTime: number }, callback: ResponseCallback): void;
  }
}
