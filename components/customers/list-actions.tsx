import { ListChecks, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { ExportMenu } from "@/components/imports/export-menu";
import { ButtonLink } from "@/components/ui/button";
import type { CustomerFilter } from "@/lib/customers/filter";
import { listOltChoices } from "@/lib/customers/olt-choices";
import { paths } from "@/lib/paths";
import { AddCustomer } from "./add-customer";

interface ListActionsProps {
  filter: CustomerFilter;
  ofOneOlt?: boolean;
  barred: string | undefined;
}

/** What can be done from a list of customers. An export and a bulk change start from its filter. */
export async function ListActions({
  filter,
  ofOneOlt = false,
  barred,
}: ListActionsProps): Promise<ReactNode> {
  const olts = (await listOltChoices()).filter(({ name }) => !ofOneOlt || name === filter.olt);
  return (
    <>
      <ButtonLink href={paths.imports("customers")} disabledReason={barred}>
        <Upload /> Import
      </ButtonLink>
      <ExportMenu kind="customers" query={filter} />
      <ButtonLink href={paths.bulk(filter)} disabledReason={barred}>
        <ListChecks /> Bulk change
      </ButtonLink>
      <AddCustomer olts={olts} olt={filter.olt} barred={barred} />
    </>
  );
}
