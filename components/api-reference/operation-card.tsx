import type { ReactNode } from "react";
import { Tag } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Mono } from "@/components/ui/mono";
import { API_ROOT, type Content, type PlacedOperation } from "@/lib/openapi/document";
import { shapesOf } from "@/lib/openapi/read-schema";
import { Fields, Shapes, TypeName, type Side } from "./fields";
import { Code, Command, Prose } from "./prose";

export function OperationCard({ operation }: { operation: PlacedOperation }): ReactNode {
  const { operationId, summary, description, method, path, security, parameters, requestBody, responses } =
    operation;
  const [role] = security[0].token;
  return (
    <div id={operationId} className="scroll-mt-16">
      <Card
        title={summary}
        description={
          <Mono className="wrap-anywhere">
            {method} {API_ROOT}
            {path}
          </Mono>
        }
        actions={<Tag>Role: {role}</Tag>}
      >
        {description && (
          <p className="mb-3">
            <Prose text={description} />
          </p>
        )}
        <Command source={operation["x-codeSamples"][0].source} />
        <div className="mt-4 grid items-start gap-x-8 gap-y-4 lg:grid-cols-2">
          {(parameters.length > 0 || requestBody) && (
            <div className="flex min-w-0 flex-col gap-4">
              {requestBody && (
                <Part title="Body">
                  <Payload content={requestBody.content} side="request" />
                </Part>
              )}
              {parameters.length > 0 && (
                <Part title="Parameters">
                  <Fields
                    side="request"
                    fields={parameters.map((parameter) => ({
                      ...parameter,
                      name: SPELLINGS[parameter.in](parameter.name),
                    }))}
                  />
                </Part>
              )}
            </div>
          )}
          <div className="flex min-w-0 flex-col gap-4">
            {Object.entries(responses)
              .sort(([a], [b]) => ANSWER_ORDER.indexOf(a) - ANSWER_ORDER.indexOf(b))
              .map(([status, response]) => (
                <Part key={status} title={status === "default" ? "Errors" : `Answer ${status}`}>
                  {"201" in responses && "200" in responses && status !== "default" && (
                    <p className="pt-1.5 text-xs/5 text-muted">
                      <Prose text={response.description} />
                    </p>
                  )}
                  <Payload content={response.content} side="answer" />
                </Part>
              ))}
          </div>
        </div>
      </Card>
    </div>
  );
}

const ANSWER_ORDER = ["201", "200", "default"];

const SPELLINGS = {
  path: (name: string) => `{${name}}`,
  query: (name: string) => `?${name}`,
  header: (name: string) => `${name}:`,
};

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <h3 className="border-b pb-1 text-xs font-semibold">{title}</h3>
      {children}
    </div>
  );
}

function Payload({ content, side }: { content: Content; side: Side }): ReactNode {
  return Object.entries(content).map(([type, { schema }]) =>
    schema && shapesOf(schema).length > 0 ? (
      <Shapes key={type} schema={schema} side={side} />
    ) : (
      <p key={type} className="pt-1.5 text-xs/5 wrap-anywhere text-muted">
        {schema ? (
          <TypeName schema={schema} />
        ) : (
          <>
            A file, as <Code>{type}</Code>
          </>
        )}
      </p>
    ),
  );
}
