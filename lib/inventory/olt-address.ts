export interface OltAddress {
  host: string;
  port: number;
}

export function formatAddress({ host, port }: OltAddress): string {
  return host.includes(":") ? `[${host}]:${port}` : `${host}:${port}`;
}

export function isSameAddress(a: OltAddress, b: OltAddress): boolean {
  return a.host.toLowerCase() === b.host.toLowerCase() && a.port === b.port;
}
