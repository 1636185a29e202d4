import type { AsamRow } from "./tables";

// Both lists count from 1, and a dash holds the place of a number that has no feature.

const LICENCES = `
  ADSL2+, READSL2, IGMP, BVB, Annex M, IP forwarding, PPPoX relay, PPPoX termination, 802.1X, SELT, -, -,
  IPoA cross-connect and bridging, UPBO policing, xDSL per-line overrule, Impulse noise sensor,
  ADSL PSD shaping, Annex J, SyncE clock source, 2.5 Gbit/s line cards, Controller load sharing,
  SHDSL crosstalk cancellation, Seamless rate adaptation on VDSL2, ARQ, 10 Gbit/s line cards,
  20 Gbit/s line cards, Gxr, IPv6 security, Lawful intercept, Vectoring, Green DSL L2 mode,
  Ethernet OAM advanced monitoring, MPLS advanced resiliency, 40 Gbit/s line cards, Type B protection,
  Vectoring with legacy FEXT cancellation, Extended VLAN translation, Y.1731 performance monitoring,
  Vplus, G.fast, VULA, Multiple voice gateways, Ethernet ring protection`
  .trim()
  .split(/,\s+/);

/** The vendor's own identifiers, by which its support knows them. */
const CDE_FEATURES = `
  NASPortIDWithTwoDigits VRRPProxyForEiBridge MgntVLANpbit6 IgmpAntiSpoofingDisabled
  TL1UdpModifiedBehaviour vMACPortIdFromLine IsdnBATextBasedIID MCTransparencyForiBridge
  ActivateStdConfForIhubNT TransactionManagement MACAddressMobility UniversalSFP ShdslCTC
  UpLoopAttenuationOffset L2DslLtSwARPRelay MigrationNVLTDtoNDLTGAllowed pre-R35PPPQoSHandling
  XdslAutoswitchSupported IsSFPReassignmentAllowed IsVMACLogicalSlotidSupported
  ShdslParametersNotReportedWhenPairCut DualXfpAllowedNCNCH GPONRemoteDSTagsTreatment
  XdslDefaultProfileModelTR165 IsIpv6LightLlaIpantispoofingSupport MultipleExternalSFTPServers
  IsdnBaPermanentL2Agw EmopOnuMulticastProvision IsCodetelLegacyModeSupport IsRtpDelayInMsecSupported
  TL1pre-R4010Behaviour DSPSyncDelaySupported DhcpOption82Transparent AutomaticPMCollection
  LineIdDisplayPANIHeader ANCP-RFC6320CompliantentProtocolSupported CVlanPBitBasedSchedulingDS
  IsLineShaperEnabled CVLANRangeBasedCtrlProtocolAwareness FourQueuesUpstreamCatan
  CMCCInteroperabilityNPBridgeFiltering IsPTMLineShaperDisabled PopulateDHCPOption82.2InHex L3Multicast
  IGMPMarkPriorityBitToValue6 ItfSubnetScale32 IsAutoPortResetSupported ReducedDsObcPolicer
  EponUniDimensionScaleup EontPerformanceMonitorOptimization EponQuickPonCutover
  PppDhcpTlv90Tlv91OptionAdd SwPoliceNdMldProtoAt100Pps IsPPPOEDownstreamRelayEnabled
  UseSpecificHoldOffTime HguTr069Configuration MaskParityError DisableSfpAlcatelStringCheckPtpLt
  IsQosMarkerProfInnerPbitSupported QosBandwidtProfileConfigOnUni QosQueuesAggrConfigSupport
  ModifyNbrOfPortsOnOntCardAllowed LtBootPriority NetworkItfMtuDefault RemovePasswordSpecialCharReq
  CpuFilterPortRange ReducedPresenceIndicationTimeout LldpSubtypeInterfaceName
  MigrationRDLTCtoRDLTDAllowed MigrationNDLTFtoNDLTJAllowed MigrationNDLTGtoNDLTKAllowed
  IsStunnelMipSupported SupportRemoteShelfOnLtPort RemoveDhcpSessionIfPortAdminDown VvplsUnknownMcDrop
  GponIsSupportingRunTimeSetMcPbit ArpPollingAndSnooping CablePairIdentificationEnhancement
  ArpRemoteIdCheckDisable VplusVectLowspectrumOnlySupported IsMegacoLawfulInterceptSupported
  MiiUniversalBbServSupport SupportNotTodOntClockSync EfmOamOrgSpecOlidSupport DtagAlarmsForClockDefects
  MigrationNDLTCtoNDLTKAllowed IsSipSelfRingingSupported PmCdrCount5Min FwWatchdogFeatureForL2PlusLt
  LimitedTL1ForXGSPON IsAttAricentOntSupported IsSipQuickLinetestSupported IsMegacoQuickLinetestSupported
  SupportIgmpRowidSyncByMibReset OnuProvisioningBasedOnOnuType IfNameIncludesAidInfo
  CrossVlanPolicerSharing StunnelCvlanPbitRemark MaxMacPerUplinkMx OperatorSpecificTrapsSupported
  DhcpTransparency - - - DropStandbyLinkTraffic`
  .trim()
  .split(/\s+/);

export interface Feature {
  number: number;
  name: string;
}

function nameIn(names: string[], number: number): string {
  const name = names[number - 1] ?? "-";
  return name === "-" ? `Feature ${number}` : name;
}

export function licenceName(number: number): string {
  return nameIn(LICENCES, number);
}

/** Each bitmap is one big-endian number whose lowest bit is feature 1. Null for a device that has neither. */
export function activeCdeFeatures(scalars: AsamRow): Feature[] | null {
  const { asamSystemActivatedCDE: first32, asamSystemActivatedCDEExtended: all } = scalars;
  if (first32 === undefined && all === undefined) return null;
  const bitmap = BigInt(first32 ?? 0) | BigInt(`0x0${all ?? ""}`);
  return Array.from({ length: bitmap.toString(2).length }, (_, bit) => bit + 1)
    .filter((number) => (bitmap >> BigInt(number - 1)) & 1n)
    .map((number) => ({ number, name: nameIn(CDE_FEATURES, number) }));
}
