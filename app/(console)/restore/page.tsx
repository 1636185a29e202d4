import { CircleCheck } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { HeldChanges } from "@/components/restore/held-changes";
import { HeldOlts } from "@/components/restore/held-olts";
import { ReleaseInStep } from "@/components/restore/release-in-step";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { LocalTime } from "@/components/ui/relative-time";
import { requireActor } from "@/lib/auth/require-actor";
import { reviewRestore } from "@/lib/backup/review-restore";
import { paths } from "@/lib/paths";

export const metadata: Metadata = { title: "Review the restore" };

export default async function RestorePage(): Promise<ReactNode> {
  const { role } = await requireActor("viewer");
  const { olts, scheduled } = await reviewRestore();
  const [oldest] = olts.map(({ backupTakenAt }) => backupTakenAt).sort((a, b) => a.getTime() - b.getTime());
  const inStep = olts
    .filter(({ syncedAt, differences }) => syncedAt && differences === 0)
    .map(({ name }) => name);
  const description = oldest && (
    <>
      Lineup knows what was sold until <LocalTime time={oldest} zone />, when the backup was taken. The OLTs
      go on serving, and nothing is written to one until an admin releases it.
    </>
  );

  return (
    <Page title="Review the restore" description={description}>
      {olts.length > 0 && (
        <>
          <Steps />
          <Card
            flush
            title="Held OLTs"
            actions={<ReleaseInStep names={inStep} barred={needsRole({ role }, "admin")} />}
          >
            <HeldOlts olts={olts} role={role} />
          </Card>
        </>
      )}
      {scheduled.length > 0 && (
        <Card
          flush
          title="Held scheduled changes"
          description="Those still to come are released with the last OLT. One whose time has passed waits for your decision."
        >
          <HeldChanges changes={scheduled} role={role} />
        </Card>
      )}
      {olts.length + scheduled.length === 0 && (
        <Card flush>
          <EmptyState
            icon={CircleCheck}
            title="Nothing is held"
            action={<ButtonLink href={paths.overview()}>Go to the overview</ButtonLink>}
          >
            After a restore from a backup, OLTs and scheduled changes wait here for an admin&apos;s review.
          </EmptyState>
        </Card>
      )}
    </Page>
  );
}

function Steps(): ReactNode {
  return (
    <ol aria-label="Steps" className="grid gap-4 lg:grid-cols-3 lg:gap-8">
      <Step title="1. Adopt what was added">
        What an OLT has and the backup lacks was most likely sold since. If billing can send those sales
        again, have it do that first: they then keep their packages and names.
      </Step>
      <Step title="2. Decide on what is gone">
        What the backup has and an OLT lacks was revoked since, or never written. Adopt it under{" "}
        <Link href={paths.drift()}>Drift</Link> to keep it closed, or leave it as sold.
      </Step>
      <Step title="3. Release each OLT">
        Waiting writes then go ahead, towards what now counts as sold. Enforcing and the checks of
        pay-per-view resume.
      </Step>
    </ol>
  );
}

function Step({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <li>
      <p className="font-medium">{title}</p>
      <p className="mt-0.5 text-muted">{children}</p>
    </li>
  );
}
