export interface Subject {
  id: string;
  name: string;
  description: string;
  paths: RegExp;
}

/** The document's tags. An operation belongs to the first that matches its path. */
export const SUBJECTS: Subject[] = [
  {
    id: "pay-per-view",
    name: "Pay-per-view",
    description: "Events, and the orders for them.",
    paths: /ppv-/,
  },
  {
    id: "changes",
    name: "Changes",
    description: "Grants, revocations and every other write to an OLT.",
    paths: /^\/(changes|drift)/,
  },
  {
    id: "customers",
    name: "Customers",
    description: "A customer is a port of an ONU on an OLT.",
    paths: /^(\/olts\/{name})?\/customers/,
  },
  {
    id: "channels",
    name: "Channels",
    description: "The catalogue, its packages, and what each OLT carries.",
    paths: /^(\/olts\/{name})?\/(channels|packages|placement)/,
  },
  {
    id: "denials",
    name: "Denials",
    description: "Denials, other traps and alarms.",
    paths: /\/(events|traps)/,
  },
  {
    id: "isam",
    name: "ISAM",
    description: "An ISAM's own health and settings.",
    paths: /\/(system|licences)/,
  },
  {
    id: "olts",
    name: "OLTs",
    description: "The fleet, and OLTs that were removed.",
    paths: /^\/(olts|connection|archives|restore)/,
  },
  {
    id: "access",
    name: "Access",
    description: "Users, tokens and the audit log.",
    paths: /\/(users|tokens|audit)/,
  },
  {
    id: "files",
    name: "Files",
    description: "Customers and channels as spreadsheets.",
    paths: /^\/(import|export)/,
  },
];
