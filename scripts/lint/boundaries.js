// Imports point one way: app → features → olt → snmp, mib. Only runtime (and tests) reach the reference OLT.
import { readdirSync } from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "../..");
const inLib = readdirSync(path.join(root, "lib")).map((name) => `lib/${name}`);
const libExcept = (...names) => inLib.filter((entry) => !names.includes(path.basename(entry, ".ts")));
const screens = ["app", "components"];

const zones = [
  {
    target: "lib/mib",
    from: libExcept("mib", "errors"),
    message: "lib/mib is pure. Pass the value in from lib/olt or a feature.",
  },
  {
    target: "lib/snmp",
    from: libExcept("snmp", "mib", "errors", "log"),
    message: "lib/snmp knows the protocol and nothing above it. Put this in lib/olt.",
  },
  {
    target: "lib/olt",
    from: libExcept("olt", "snmp", "mib", "errors", "log"),
    message:
      "lib/olt speaks to one OLT and knows no database or feature. Put this in the feature that calls it.",
  },
  {
    target: "lib/agent",
    from: libExcept("agent", "snmp", "mib"),
    message:
      "The reference OLT shares only lib/mib and lib/snmp with the console. Wire it up in lib/runtime.",
  },
  {
    target: [...screens, ...libExcept("agent", "runtime")],
    from: "lib/agent",
    message: "The console reaches an OLT only over SNMP. Use lib/olt, or for the Lab lib/runtime/demo.",
  },
  {
    target: libExcept("runtime"),
    from: "lib/runtime",
    message: "lib/runtime starts the features, and they do not know it. Take the value as an argument.",
  },
  {
    target: "lib",
    from: screens,
    message: "lib does not depend on screens. Move what both need into lib.",
  },
  {
    target: [...screens, "lib"],
    from: ["test", "e2e", "bench", "scripts"],
    message: "This is not shipped. Move what both need into lib.",
  },
];

export const layerRule = ["error", { basePath: root, zones }];

export const packageRule = [
  "error",
  {
    paths: [
      {
        name: "net-snmp",
        message: "Only lib/snmp imports net-snmp. Use lib/olt, or a session from lib/snmp.",
      },
    ],
  },
];
