import type { Layout } from "@/lib/agent/generate";
import type { Root } from "@/lib/mib/channel-change";

export interface Site {
  name: string;
  location: string;
  root: Root;
  layout: Layout;
  /** With some to spare beyond the demo's customers. */
  portCount: number;
  isIsam?: boolean;
}

/** Invented places. */
export const SITES: readonly Site[] = [
  { name: "alder-quay", location: "Alder Quay exchange", root: "published", layout: "onus", portCount: 552 },
  { name: "brackenmoor", location: "Brackenmoor exchange", root: "draft", layout: "onus", portCount: 552 },
  {
    name: "corvin-hill",
    location: "Corvin Hill cabinet",
    root: "published",
    layout: "integrated",
    portCount: 528,
    isIsam: true,
  },
  { name: "dunlow-ferry", location: "Dunlow Ferry exchange", root: "draft", layout: "huge", portCount: 552 },
];
