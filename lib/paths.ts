export type Query = Record<string, string | number | boolean | null | undefined>;

/** Leaves out whatever is empty, so that a default has one URL. */
export function withQuery(path: string, query: Query = {}): string {
  const params = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined && value !== null && value !== "") params.set(name, String(value));
  }
  return params.size > 0 ? `${path}?${params.toString()}` : path;
}

const segment = encodeURIComponent;

/** Every URL of the console. */
export const paths = {
  overview: (): string => "/",
  customers: (query?: Query): string => withQuery("/customers", query),
  customer: ({ olt, onu, port }: { olt: string; onu: number; port: number }, query?: Query): string =>
    withQuery(`/customers/${segment(olt)}/${onu}/${port}`, query),
  channels: (query?: Query): string => withQuery("/channels", query),
  channel: (address: string, query?: Query): string => withQuery(`/channels/${segment(address)}`, query),
  channelMatrix: (query?: Query): string => withQuery("/channels/matrix", query),
  packages: (query?: Query): string => withQuery("/packages", query),
  package: (id: number, query?: Query): string => withQuery(`/packages/${id}`, query),
  bulk: (query?: Query): string => withQuery("/customers/bulk", query),
  drift: (query?: Query): string => withQuery("/drift", query),
  apiReference: (subject?: string): string => (subject ? `/api-reference/${subject}` : "/api-reference"),
  openApiDocument: (): string => "/api/openapi.json",
  restore: (): string => "/restore",
  imports: (kind: "customers" | "channels", query?: Query): string => withQuery(`/imports/${kind}`, query),
  exports: (kind: "customers" | "channels", query?: Query): string => withQuery(`/exports/${kind}`, query),
  importTemplate: (kind: "customers" | "channels", query?: Query): string =>
    withQuery(`/imports/${kind}/template`, query),
  importUpload: (kind: "customers" | "channels", query?: Query): string =>
    withQuery(`/api/imports/${kind}`, query),
  ppv: (query?: Query): string => withQuery("/ppv", query),
  ppvEvent: (id: number, query?: Query): string => withQuery(`/ppv/${id}`, query),
  ppvExport: (query?: Query): string => withQuery("/ppv/export", query),
  events: (query?: Query): string => withQuery("/events", query),
  eventsExport: (query?: Query): string => withQuery("/events/export", query),
  olts: (query?: Query): string => withQuery("/olts", query),
  // Behind a dash, so that an OLT may be named "new" or "removed".
  newOlt: (): string => "/olts/-/new",
  removedOlts: (query?: Query): string => withQuery("/olts/-/removed", query),
  removedOlt: (id: number, query?: Query): string => withQuery(`/olts/-/removed/${id}`, query),
  removedOltDownload: (id: number, query?: Query): string =>
    withQuery(`/olts/-/removed/${id}/download`, query),
  editOlt: (name: string): string => `/olts/${segment(name)}/edit`,
  olt: (name: string, query?: Query): string => withQuery(`/olts/${segment(name)}`, query),
  oltSystem: (name: string, query?: Query): string =>
    withQuery(`/olts/${segment(name)}`, { tab: "system", ...query }),
  licences: (): string => "/olts/-/licences",
  activity: (query?: Query): string => withQuery("/activity", query),
  change: (id: string, query?: Query): string => withQuery(`/activity/${segment(id)}`, query),
  changeResults: (id: string): string => `/activity/${segment(id)}/results`,
  audit: (query?: Query): string => withQuery("/audit", query),
  auditExport: (query?: Query): string => withQuery("/audit/export", query),
  users: (): string => "/users",
  tokens: (): string => "/tokens",
  account: (): string => "/account",
  lab: (query?: Query): string => withQuery("/lab", query),
  signIn: (query?: Query): string => withQuery("/sign-in", query),
  setup: (code: string): string => withQuery("/setup", { code }),
  noAccess: (needs: string): string => withQuery("/no-access", { needs }),
  live: (): string => "/api/live",
  search: (q: string): string => withQuery("/api/search", { q }),
};
