/** What the actions that need nothing but a selection are called, and what each does to a customer. */
export const ACTION_WORDS = {
  lock: { verb: "Lock", danger: true, effect: "Cuts off viewing at once. What was bought is kept." },
  "shut-down": {
    verb: "Shut down",
    danger: true,
    effect:
      "Lets running streams go on and refuses new ones. The OLT locks the port when the last has ended.",
  },
  unlock: { verb: "Unlock", danger: false, effect: "Opens everything that was bought again." },
  repair: {
    verb: "Repair",
    danger: false,
    effect: "Makes the OLT match what was sold: channels, limits and state.",
  },
  "remove-customers": {
    verb: "Remove",
    danger: true,
    effect: "Takes the row off the OLT, and Lineup forgets what was bought. Undo brings it back.",
  },
} as const;
