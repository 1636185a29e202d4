import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { getChange, type ChangeView } from "@/lib/changes/get-change";
import { listChanges } from "@/lib/changes/list-changes";
import { ChangeTable } from "./change-table";

/** The change that this one undoes or retries, and those that undo or retry it. */
export async function RelatedChanges({
  change: { id, action, follows },
}: {
  change: ChangeView;
}): Promise<ReactNode> {
  const [earlier, { items: later }] = await Promise.all([
    follows === null ? null : getChange({ id: follows }),
    listChanges({ follows: id }),
  ]);
  const earlierTitle = action === "undo" ? "What this undoes" : "What this retries";
  return (
    <>
      {earlier && (
        <Card title={earlierTitle} flush>
          <ChangeTable label={earlierTitle} changes={[earlier]} />
        </Card>
      )}
      {later.length > 0 && (
        <Card title="Undos and retries" flush>
          <ChangeTable label="Undos and retries" changes={later} />
        </Card>
      )}
    </>
  );
}
