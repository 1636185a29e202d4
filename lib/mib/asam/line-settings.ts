import { ENABLE_IS_1, enumeration, integer, readWrite, text, UNSIGNED16, type AsamObject } from "./object";

const OTHER_IDS =
  "DHCP and PPPoE servers know a customer by this ID, and may turn away every line whose ID changes.";

function idFormat(oid: string, label: string, help: string): AsamObject {
  return readWrite(oid, text(80), label, help, { initial: "", risk: OTHER_IDS });
}

export const LINES = {
  asamSystemAutoSwitchAtmPtm: readWrite(
    "44",
    ENABLE_IS_1,
    "ADSL and VDSL auto-switch",
    "Lets each line move between ATM over ADSL and PTM over VDSL.",
    {
      initial: "disable",
      risk: "Lines that rely on falling back to ADSL stay down without it.",
    },
  ),
  asamSystemAutoSwitchVdslStepUpDelay: readWrite(
    "45",
    UNSIGNED16,
    "Wait before VDSL",
    "How long a line that fell back to ADSL stays there before it may try VDSL.",
    { initial: 3600, unit: "s" },
  ),
  asamSystemArpPollingInterval: readWrite(
    "59",
    integer(120, 1096),
    "ARP polling interval",
    "The time between two ARP polls.",
    { initial: 120, unit: "s", applies: "out-of-service" },
  ),
  asamSystemPortAddressingMode: readWrite(
    "35",
    enumeration({ sequential: 1, slotBased: 2 }, { slotBased: "By slot" }),
    "Faceplate port numbers",
    "How CLI and TL1 name faceplate ports. Some releases only let it be read.",
    { initial: "sequential" },
  ),
};

export const VOICE = {
  asamSystemVoiceOswp: readWrite(
    "48",
    enumeration({ novoice: 0, h248: 1, sip: 2 }, { novoice: "None", h248: "H.248", sip: "SIP" }),
    "Voice software",
    "Which voice package the ISAM loads.",
    {
      initial: "sip",
      applies: "after-restart",
      risk: "Every telephone line on the ISAM depends on it.",
    },
  ),
  asamSystemMirrorVoice: readWrite(
    "52",
    enumeration(
      { disabled: 1, ingress: 2, egress: 3, both: 4 },
      { ingress: "Incoming", egress: "Outgoing", both: "Both ways" },
    ),
    "Voice mirroring",
    "Copies voice packets, for fault finding.",
    {
      initial: "disabled",
      risk: "Mirroring copies customers' calls.",
    },
  ),
};

export const LOOP_IDS = {
  asamPortNumberingMethodSystem: readWrite(
    "26.1",
    enumeration(
      { logicalSlotId: 1, positionBasedSlotId: 2, typeBasedSlotId: 3, legacyPositionBasedSlotId: 4 },
      {
        logicalSlotId: "Logical",
        positionBasedSlotId: "By position",
        typeBasedSlotId: "By type of board",
        legacyPositionBasedSlotId: "By position, legacy",
      },
    ),
    "Slot numbering",
    "How slots are counted in a line's ID.",
    { initial: "logicalSlotId", risk: OTHER_IDS },
  ),
  asamAccessLoopAtmBasedDslSyntax: idFormat(
    "26.3",
    "Loop ID, ATM DSL",
    "The pattern for DSL lines that carry ATM.",
  ),
  asamAccessLoopEthBasedDslSyntax: idFormat(
    "26.4",
    "Loop ID, Ethernet and DSL",
    "The pattern for Ethernet lines, and DSL lines that carry Ethernet.",
  ),
  asamAccessLoopEthBasedPonSyntax: idFormat(
    "26.5",
    "Loop ID, GPON",
    "The pattern for lines behind a GPON ONT.",
  ),
  asamAccessLoopEthBasedEPonSyntax: idFormat(
    "26.6",
    "Loop ID, EPON",
    "The pattern for lines behind an EPON ONT.",
  ),
  asamAccessLoopEthBasedNgpon2Syntax: idFormat(
    "26.7",
    "Loop ID, NG-PON2",
    "The pattern for lines behind an NG-PON2 ONT.",
  ),
  asamAccessLoopNtPortSyntax: idFormat(
    "26.8",
    "Loop ID, controller ports",
    "The pattern for the controller's own ports.",
  ),
};

export const RELAY_IDS = {
  asamRelayAtmBasedDslSyntax: idFormat(
    "58.1",
    "Relay ID, ATM DSL",
    "The pattern for DSL lines that carry ATM.",
  ),
  asamRelayEthBasedDslSyntax: idFormat(
    "58.2",
    "Relay ID, Ethernet and DSL",
    "The pattern for Ethernet lines, and DSL lines that carry Ethernet.",
  ),
  asamRelayNtPortSyntax: idFormat(
    "58.3",
    "Relay ID, controller ports",
    "The pattern for the controller's own ports.",
  ),
};
