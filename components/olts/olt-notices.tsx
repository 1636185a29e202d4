import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { needsRole } from "@/components/ui/needs-role";
import { Notice } from "@/components/ui/notice";
import { Progress } from "@/components/ui/progress";
import { RelativeTime } from "@/components/ui/relative-time";
import type { Actor } from "@/lib/auth/actor";
import type { OltCondition } from "@/lib/inventory/olt-condition";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths } from "@/lib/paths";
import { ReadoptButton } from "./readopt-button";

const SAID_ELSEWHERE: OltCondition["code"][] = ["drift", "adopting", "configuration-lost"];

/** Everything that stands in the way on this OLT, the worst first. Shown above every tab. */
export function OltNotices({ olt, actor }: { olt: OltView; actor: Actor }): ReactNode {
  const notAdmin = needsRole(actor, "admin");
  const edit = (label: string): ReactNode => (
    <ButtonLink href={paths.editOlt(olt.name)} disabledReason={notAdmin}>
      {label}
    </ButtonLink>
  );
  const actions: Partial<Record<OltCondition["code"], ReactNode>> = {
    unreachable: edit("Check the connection"),
    "writes-held": edit("Correct the bit order"),
    restored: <ButtonLink href={paths.restore()}>Review</ButtonLink>,
    "no-mib": edit("Check the settings"),
    misadopted: <ReadoptButton name={olt.name} customers={olt.soldCustomers} disabledReason={notAdmin} />,
  };
  const obstacles = olt.conditions.filter(({ code }) => !SAID_ELSEWHERE.includes(code));
  if (obstacles.length === 0) return null;

  return (
    <div className="flex flex-col gap-2">
      {obstacles.map(({ code, tone, label, detail }) => (
        <Notice key={code} tone={tone} title={label} action={actions[code]}>
          {detail} {code === "unreachable" && <Silence olt={olt} />}
          {code === "starting" && (
            <Progress label="Start-up" value={olt.isam?.startProgress ?? 0} max={100} className="mt-2 mb-1" />
          )}
        </Notice>
      ))}
    </div>
  );
}

function Silence({ olt }: { olt: OltView }): ReactNode {
  return (
    <p className="mt-1">
      Lineup keeps trying, and changes wait.{" "}
      {olt.cachedAt && (
        <>
          This page shows what was read <RelativeTime time={olt.cachedAt} />.
        </>
      )}
    </p>
  );
}
