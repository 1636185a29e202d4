import type { ChangeRequest } from "@/lib/changes/request";
import { SUMMER_IN_EUROPE } from "@/lib/system/summer-in-europe";

/** What an engineer would set on a new ISAM. Each can be asked twice, in case the demo is stopped half way. */
export function demoIsamRequests(olt: string): ChangeRequest[] {
  return [
    {
      action: "set-system",
      olt,
      confirm: olt,
      values: {
        asamSystemID: olt.toUpperCase(),
        timeZoneOffset: 60,
        asamDstEnableDisable: "enable",
        asamAccessLoopEthBasedDslSyntax: "Access_Node_ID eth Rack/Frame/Slot/Port",
      },
    },
    {
      action: "put-dst-rule",
      olt,
      zone: 60,
      values: SUMMER_IN_EUROPE,
    },
    {
      action: "put-mac-filter",
      olt,
      confirm: olt,
      filter: 1,
      values: {
        peripheralMgntMacFilterMacRangeFirst: "02:00:5e:20:00:00",
        peripheralMgntMacFilterMacRangeLast: "02:00:5e:20:00:ff",
      },
    },
  ];
}
