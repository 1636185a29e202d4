import { z } from "zod";
import type { Olt } from "@/lib/db/generated/client";
import { rowsOf, type AsamData } from "@/lib/mib/asam/tables";

/** These tables are often empty, and an empty one looks like a missing one. The scalars beside them tell. */
export function abilitiesOf({ scalars, dstRules, dstDates, supportFiles }: AsamData): {
  daylightSaving: boolean;
  supportFiles: boolean;
} {
  const { asamDstEnableDisable, asamTechSupportEnableDisable, asamTechSupportOnDemandFreeSessionId } =
    scalars?.[0] ?? {};
  return {
    daylightSaving: asamDstEnableDisable !== undefined || rowsOf({ ...dstRules, ...dstDates }).length > 0,
    supportFiles:
      (asamTechSupportEnableDisable ?? asamTechSupportOnDemandFreeSessionId) !== undefined ||
      rowsOf(supportFiles).length > 0,
  };
}

export const SUPPORT_FILES_OFF =
  'Tech-support files are disabled. Enable them under "Diagnostics" in the settings.';

export function whyNoSupportFiles(data: AsamData): string | null {
  if (!abilitiesOf(data).supportFiles) return "This ISAM does not make tech-support files.";
  return data.scalars?.[0]?.asamTechSupportEnableDisable === "disabled" ? SUPPORT_FILES_OFF : null;
}

/** Its sysDescr, which names the kind of shelf. */
export function descriptionOf({ system }: Pick<Olt, "system">): string | null {
  return z.object({ description: z.string() }).safeParse(system).data?.description ?? null;
}
