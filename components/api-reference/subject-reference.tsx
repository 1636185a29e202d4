import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Mono } from "@/components/ui/mono";
import { operationsOf, type OpenApiDocument } from "@/lib/openapi/document";
import { schemasUsedBy } from "@/lib/openapi/read-schema";
import type { Subject } from "@/lib/openapi/subjects";
import { Shapes } from "./fields";
import { OperationCard } from "./operation-card";
import { ScrollToHash } from "./scroll-to-hash";

export function SubjectReference({
  document,
  subject,
}: {
  document: OpenApiDocument;
  subject: Subject;
}): ReactNode {
  const operations = operationsOf(document).filter(({ tags }) => tags.includes(subject.name));
  const answered = new Set(
    schemasUsedBy(
      operations.map(({ responses }) => responses),
      document.components.schemas,
    ).map(([name]) => name),
  );
  return (
    <>
      <Card title="Operations" description={subject.description} flush>
        <ul className="py-1.5">
          {operations.map(({ operationId, summary, method, path }) => (
            <li key={operationId}>
              <a
                href={`#${operationId}`}
                className="grid grid-cols-2 items-baseline gap-4 px-4 py-1 -outline-offset-2 hover:bg-subtle"
              >
                {summary}
                <Mono className="flex wrap-anywhere">
                  <span className="w-14 shrink-0">{method}</span> {path}
                </Mono>
              </a>
            </li>
          ))}
        </ul>
      </Card>
      {operations.map((operation) => (
        <OperationCard key={operation.operationId} operation={operation} />
      ))}
      {schemasUsedBy(operations, document.components.schemas).map(([name, schema]) => (
        <div key={name} id={name} className="scroll-mt-16">
          <Card title={name} description={schema.description} flush>
            <div className="px-4 py-1">
              <Shapes schema={schema} side={answered.has(name) ? "answer" : "request"} />
            </div>
          </Card>
        </div>
      ))}
      <ScrollToHash />
    </>
  );
}
