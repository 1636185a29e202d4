import type { ChannelView } from "@/lib/catalog/get-channel";

export interface ChannelDialogProps {
  channel: ChannelView;
  /** The one OLT that the dialog is about, if it is not about all. */
  olt: string | null;
  onClose: () => void;
}
