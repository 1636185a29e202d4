import type { AsamRow } from "@/lib/mib/asam/tables";

export const SUMMER_IN_EUROPE: AsamRow = {
  asamDstConfStartWeek: "last",
  asamDstConfStartWeekDay: "sunday",
  asamDstConfStartMonth: "march",
  asamDstConfStartHour: 2,
  asamDstConfStartMinute: 0,
  asamDstConfEndWeek: "last",
  asamDstConfEndWeekDay: "sunday",
  asamDstConfEndMonth: "october",
  asamDstConfEndHour: 3,
  asamDstConfEndMinute: 0,
  asamDstRecurringAdjustment: 60,
};
