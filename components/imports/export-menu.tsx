import type { ReactNode } from "react";
import { paths, type Query } from "@/lib/paths";
import { DownloadMenu } from "./download-menu";

/** `query` is the list's parameters. Those that are no filter, such as its page, are ignored. */
export function ExportMenu({ kind, query }: { kind: "customers" | "channels"; query?: Query }): ReactNode {
  return <DownloadMenu label="Export" path={paths.exports(kind)} query={query} />;
}
