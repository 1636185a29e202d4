import type { Device } from "@/lib/agent/device";
import { roomForVarbinds, TOO_BIG, type Reply, type Request } from "@/lib/snmp/listener/request";
import { encodeVarbind } from "@/lib/snmp/listener/varbind";
import { planSet } from "./plan-set";
import { Refusal } from "./row-edit";

/** Applies all of a SET or none of it, and says which. */
export function answerSet(request: Request, device: Device): Reply {
  const { setMaxVarbinds, setOverflow, maxReplyBytes, hideErrorIndex } = device.switches;
  const echo = request.varbinds.map(encodeVarbind);
  // A SET that could not be acknowledged must not be applied.
  if (echo.reduce((bytes, varbind) => bytes + varbind.length, 0) > roomForVarbinds(request, maxReplyBytes))
    return TOO_BIG;
  if (echo.length === 0) return { status: "noError", varbinds: echo };
  if (request.access !== "write") return { status: "noAccess", errorIndex: 1 };
  if (setMaxVarbinds > 0 && echo.length > setMaxVarbinds) return { status: setOverflow, errorIndex: 0 };

  try {
    apply(planSet(request.varbinds, device), device);
    return { status: "noError", varbinds: echo };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return {
      status: error.status,
      errorIndex: hideErrorIndex || error.status === "tooBig" ? 0 : error.position,
    };
  }
}

function apply(steps: (() => void)[], { store, switches }: Device): void {
  const kept = switches.setFault === "undoFailed" ? steps.slice(0, Math.ceil(steps.length / 2)) : steps;
  store.atomically(() => {
    for (const step of kept) step();
    if (switches.setFault === "commitFailed") throw new Refusal("commitFailed", 1);
  });
  if (switches.setFault === "undoFailed") throw new Refusal("undoFailed", 0);
}
