export const SUMMER_IN_EUROPE = {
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

export function macRange(first: string, last: string) {
  return { peripheralMgntMacFilterMacRangeFirst: first, peripheralMgntMacFilterMacRangeLast: last };
}
