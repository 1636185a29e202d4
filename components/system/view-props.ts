import type { FlatParams } from "@/components/ui/search-params";
import type { OltView } from "@/lib/inventory/olt-view";
import type { SystemView } from "@/lib/system/system-view";

export interface ViewProps {
  olt: OltView;
  system: SystemView;
  /** Why the reader may not change the ISAM. */
  barred: string | undefined;
  query: FlatParams;
}

/** What a dialog that lives in the URL needs. */
export interface SystemDialogProps {
  olt: string;
  system: SystemView;
  subject: string | null;
  onClose: () => void;
}
