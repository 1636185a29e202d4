import {
  ENABLE_IS_1,
  enumeration,
  integer,
  IP_ADDRESS,
  MAC,
  MAX_UNSIGNED32,
  ON_IS_1,
  ON_IS_2,
  readWrite,
  SCALING_MODE,
  text,
  UNSIGNED16,
  UPLINK_WORDS,
} from "./object";

// The writable scalars that concern the node itself. Those about its lines are in line-settings.ts.

export const NO_MAC = "00:00:00:00:00:00";
export const ZONE_MINUTES = { min: -780, max: 840 };

const NO_ADDRESS = "0.0.0.0";
const UNSUPPORTED = "The vendor lists it as unsupported.";
const WRONG_MAC = "A wrong MAC address takes the ISAM off the network.";
const WRONG_ADDRESS = "Whoever manages the ISAM out of band loses it at its old address.";
const WRONG_LOGIN = "A server that answers and refuses locks the superuser out.";
const WRONG_START = "It decides how the ISAM finds its manager when it next starts.";

export const NAMING = {
  asamSystemID: readWrite(
    "3",
    text(64, { spaces: false }),
    "System ID",
    "The node's name, which no other node in the network may share.",
    { initial: "" },
  ),
  asamSystemCustomerId: readWrite(
    "43",
    text(64),
    "Customer ID",
    'Whom the whole node serves. "available" stands for nobody.',
    { initial: "available" },
  ),
  asamSystemAccessOperatorID: readWrite(
    "33",
    UNSIGNED16,
    "Access operator ID",
    "Issued by the vendor; it selects the CDE features. 0 is none, and 1 to 15 are reserved.",
    {
      initial: 0,
      applies: "after-restart",
      risk: "Another ID turns other CDE features on and off, and services may rest on them.",
    },
  ),
};

export const TIME = {
  timeZoneOffset: readWrite(
    "24",
    integer(ZONE_MINUTES.min, ZONE_MINUTES.max),
    "Time zone",
    "How far the ISAM's standard time is ahead of UTC.",
    { initial: 0, unit: "min" },
  ),
  asamDstEnableDisable: readWrite(
    "64",
    ENABLE_IS_1,
    "Daylight saving",
    "Whether the ISAM follows the rule for its time zone.",
    { initial: "disable" },
  ),
};

export const UPLINK = {
  asamSystemUplinkMode: readWrite(
    "46",
    enumeration({ auto: 1, ptp: 2, gpon: 3, bonded: 4 }, UPLINK_WORDS),
    "Uplink mode",
    "The kind of link that joins the ISAM to the network.",
    {
      initial: "auto",
      applies: "after-restart",
      risk: "With a mode that the link does not match, the ISAM comes back without an uplink.",
    },
  ),
  asamSystemScalingMode: readWrite(
    "54",
    SCALING_MODE,
    "Scaling mode",
    "Which forwarding table gets most of the switch's memory, on a FANT-G controller. Change it only out of service.",
    {
      initial: "l2plus",
      applies: "after-restart",
      risk: "The tables that shrink may no longer hold every customer.",
    },
  ),
  systemMaxLtLinkSpeed: readWrite(
    "17.3",
    enumeration(
      { onegbps: 1, twodot5gbps: 2, tengbps: 10, twentygbps: 20, fortygbps: 40 },
      {
        onegbps: "1 Gbit/s",
        twodot5gbps: "2.5 Gbit/s",
        tengbps: "10 Gbit/s",
        twentygbps: "20 Gbit/s",
        fortygbps: "40 Gbit/s",
      },
    ),
    "Line card link speed",
    "The fastest link between the controller and a line card. Speeds above 1 Gbit/s count as licences.",
    {
      initial: "onegbps",
      applies: "out-of-service",
      risk: "It changes the link that carries all of a line card's traffic.",
    },
  ),
  asamSystemALSState: readWrite(
    "41",
    ON_IS_2,
    "Automatic laser shutdown",
    "Darkens an optical port of the controller when its fibre is broken.",
    {
      initial: "enabled",
      risk: "It acts on the uplink's lasers, and protects whoever handles the fibre.",
    },
  ),
};

export const OUT_OF_BAND = {
  asamUplinkOutbandMgntIpAddress: readWrite(
    "60",
    IP_ADDRESS,
    "Out-of-band address",
    "For management over the uplink, on a 7363 MX or 7367 SX.",
    { initial: NO_ADDRESS, risk: WRONG_ADDRESS },
  ),
  asamUplinkOutbandMgntNetMask: readWrite(
    "61",
    { type: "ipAddress", isMask: true },
    "Out-of-band netmask",
    "The netmask of that address.",
    { initial: NO_ADDRESS, risk: WRONG_ADDRESS },
  ),
};

export const MAC_ADDRESSES = {
  systemMac: readWrite(
    "22.1",
    MAC,
    "System MAC",
    "The controller's own address. Set it only on a shelf without an SMAS card.",
    { risk: WRONG_MAC },
  ),
  outbandManMac: readWrite("22.4", MAC, "Out-of-band MAC", "The address of the management port.", {
    risk: WRONG_MAC,
  }),
  lanxBaseMac: readWrite(
    "22.2",
    MAC,
    "First switch MAC",
    "Where the block for the LANX switch's ports begins.",
    { risk: WRONG_MAC },
  ),
  lanxRangeMac: readWrite("22.3", UNSIGNED16, "Switch MAC count", "How many addresses that block has.", {
    initial: 24,
    risk: WRONG_MAC,
  }),
};

export const SECURITY = {
  asamSuperuserAuthByRadius: readWrite(
    "20",
    ON_IS_1,
    "Superuser by RADIUS",
    "Asks RADIUS first, and the local users only if no server answers.",
    { initial: "disabled", risk: WRONG_LOGIN },
  ),
  asamSuperuserAuthByTacacsPlus: readWrite(
    "50",
    ON_IS_1,
    "Superuser by TACACS+",
    "Asks TACACS+ first, and the local users only if no server answers.",
    { initial: "disabled", risk: WRONG_LOGIN },
  ),
  asamLiSeparate: readWrite(
    "37",
    enumeration({ disabled: 0, enabled: 1 }),
    "Lawful-intercept separation",
    "Lets only intercept administrators hand out access to intercept data.",
    {
      initial: "disabled",
      risk: "Unless a CLI user and an SNMP user already have those rights, nobody can manage interception afterwards.",
    },
  ),
};

export const START_UP = {
  asamSystemZTPState: readWrite(
    "56",
    ON_IS_2,
    "Zero-touch provisioning",
    "Fetches the configuration from the network. Hardware without it stays disabled.",
    { initial: "disabled", risk: WRONG_START },
  ),
  asamPnPEnable: readWrite(
    "16",
    ON_IS_1,
    "Plug and play",
    `Starts a newly installed ISAM without a craft terminal. ${UNSUPPORTED}`,
    { initial: "enabled", risk: WRONG_START },
  ),
  asamSystemIpAtmVcVpi: readWrite(
    "2.1",
    integer(0, 4095),
    "BOOTP VPI",
    `The ATM path on which the ISAM asks for its address. ${UNSUPPORTED}`,
    { initial: 0, risk: WRONG_START },
  ),
  asamSystemIpAtmVcVci: readWrite("2.2", UNSIGNED16, "BOOTP VCI", "The ATM channel within that path.", {
    initial: 32,
    risk: WRONG_START,
  }),
};

export const CABINET = {
  asamExternalLedsStatus: readWrite(
    "51",
    ON_IS_1,
    "Outside LEDs",
    "Disabled, they stay dark even on a fault. Hardware without the choice stays enabled.",
    { initial: "enabled" },
  ),
  environmentMonitorRelayMode: readWrite(
    "27.1",
    ON_IS_1,
    "Environment relay",
    `Passes the cabinet monitor's data on to its server. ${UNSUPPORTED}`,
    { initial: "disabled" },
  ),
  asamSystemRFOverlayModule: readWrite(
    "57",
    ON_IS_2,
    "RF overlay",
    "The broadcast TV module of an SX-8F or SX-16F.",
    {
      initial: "disabled",
      risk: "Everybody who watches over the RF overlay depends on it.",
    },
  ),
};

export const DIAGNOSTICS = {
  asamTechSupportEnableDisable: readWrite(
    "53.1",
    ON_IS_2,
    "Tech-support files",
    "Whether the ISAM collects them. A restart enables it again.",
    { initial: "enabled" },
  ),
  asamSystemBSNAPState: readWrite(
    "66",
    ON_IS_2,
    "Error snapshots",
    "Keeps a binary trace (BSNAP) of each software error.",
    { initial: "disabled" },
  ),
  asamSystemBSNAPServerIP: readWrite("67", IP_ADDRESS, "Snapshot server", "Where those traces are sent.", {
    initial: NO_ADDRESS,
  }),
  asamSystemBSNAPServerPort: readWrite("68", UNSIGNED16, "Snapshot server port", "Its UDP port.", {
    initial: 0,
  }),
};

export const SHUTDOWN = {
  asamShutdownBitMap: readWrite(
    "9",
    integer(0, MAX_UNSIGNED32, { 0: "Not prepared", 1: "Prepared for shutdown" }),
    "Shutdown preparation",
    "Comes before pulling the only controller. Putting the board back ends it.",
    {
      initial: 0,
      risk: "The ISAM may need somebody on site to reseat its controller before it works again.",
    },
  ),
};
