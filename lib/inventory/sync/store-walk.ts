import { lockCatalog } from "@/lib/catalog/catalog-lock";
import type { Database } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import { refreshChannelDrift, refreshCustomerDrift } from "@/lib/entitlements/refresh-drift";
import { judgeOrders } from "@/lib/ppv/judge-orders";
import { isMisadopted } from "../write-hold";
import type { OltVisit } from "../visit-olt";
import { adoptOlt } from "./adopt-olt";
import { countPresence, judgeConfiguration } from "./configuration-loss";
import { uptimeColumns } from "./notice-restart";
import { storeInterfaces } from "./store-interfaces";
import { storeTables } from "./store-tables";
import type { Walk } from "./walk-olt";

/** One transaction turns a walk into the cache, the adopted intent if it is the first, and the drift. */
export async function storeWalk(tx: Database, visit: OltVisit, walk: Walk): Promise<void> {
  const { probe, tables, uptime, restarted, interfaces } = walk;
  const oltId = visit.olt.id;
  const mayAdopt = visit.olt.adoptedAt === null && tables !== null;
  if (mayAdopt) await lockCatalog(tx, "write");

  const { name, description, objectId, location } = probe.system;
  const olt = await tx.olt.update({
    where: { id: oltId },
    data: {
      root: probe.root,
      features: probe.features,
      system: { name, description, objectId, location },
      cachedAt: walk.startedAt,
      ...uptimeColumns(uptime, restarted),
    },
  });
  await storeInterfaces(tx, { oltId, interfaces, restarted });
  if (!tables) return;

  const before = await countPresence(tx, oltId);
  const observed = await storeTables(tx, visit, tables);
  const isLost = await judgeConfiguration(tx, olt, before);
  if (mayAdopt && isLost && isMisadopted(olt)) {
    // An emptied OLT has nothing to adopt again. What was sold stays, and writes may go on.
    await tx.olt.updateMany({ where: { id: oltId }, data: { adoptedAt: new Date() } });
  } else if (mayAdopt) {
    await adoptOlt(tx, olt, tables);
    await notify(tx, "catalog");
  }
  await refreshChannelDrift(tx, oltId);
  await refreshCustomerDrift(tx, { olt, observed });
  await judgeOrders(tx, olt, observed);
}
