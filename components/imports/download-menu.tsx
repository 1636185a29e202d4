"use client";

import { ChevronDown, Download } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Menu, MENU_ITEM } from "@/components/ui/menu";
import { withQuery, type Query } from "@/lib/paths";

const FORMATS = { xlsx: "Excel (xlsx)", csv: "CSV", tsv: "TSV" };

/** Offers one download in each format that an import reads. */
export function DownloadMenu({
  label,
  path,
  query,
}: {
  label: string;
  path: string;
  query?: Query;
}): ReactNode {
  const trigger = (
    <Button>
      <Download /> {label} <ChevronDown className="text-faint" />
    </Button>
  );
  return (
    <Menu label={label} trigger={trigger}>
      {Object.entries(FORMATS).map(([format, name]) => (
        <DropdownMenu.Item key={format} asChild className={MENU_ITEM}>
          <a href={withQuery(path, { ...query, format })} download>
            {name}
          </a>
        </DropdownMenu.Item>
      ))}
    </Menu>
  );
}
