import type { ReactNode } from "react";
import { Page } from "@/components/ui/page";
import { Tabs } from "@/components/ui/tabs";
import { SUBJECTS } from "@/lib/openapi/subjects";
import { paths } from "@/lib/paths";

const TABS = [
  { id: "guide", label: "Guide", href: paths.apiReference() },
  ...SUBJECTS.map(({ id, name }) => ({ id, label: name, href: paths.apiReference(id) })),
];

export function ReferencePage({ tab, children }: { tab: string; children: ReactNode }): ReactNode {
  return (
    <Page
      title="API reference"
      description={
        <>
          For billing systems and scripts. Code generators can read the same as an{" "}
          <a
            href={paths.openApiDocument()}
            className="text-accent underline decoration-accent/40 underline-offset-2"
          >
            OpenAPI 3.1 document
          </a>
          .
        </>
      }
    >
      <Tabs label="Subjects" tabs={TABS} current={tab} />
      {children}
    </Page>
  );
}
