import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { operationsOf, type OpenApiDocument } from "@/lib/openapi/document";
import { SUBJECTS } from "@/lib/openapi/subjects";
import { paths } from "@/lib/paths";
import { Command, Prose } from "./prose";

/** By operation id. */
const STEPS: Record<string, string> = {
  "post-ppv-events":
    "Or take one from `GET /ppv-events?phase=current`. Keep its `id` as `EVENT`. The channel is the address of a premium channel.",
  "post-customers-match-accounts":
    "A customer goes by `olt`, `onu` and `port`. The answer's `customers` has those for your account numbers, and `unmatched` the accounts that nobody has.",
  "post-ppv-events-by-id-orders":
    "Use your own order number as the `Idempotency-Key`, and send the same request again after a timeout. The answer is a change: `confirmed` means that the OLT has the order. A 201 alone does not.",
  "get-changes-by-id":
    "If the status was still `running`, keep the change's `id` as `CHANGE` and wait some more. An order for an OLT that is out of reach is written when it is back.",
  "get-ppv-events-by-id-orders":
    "An order that is `armed` opens and closes by itself. One that is `covered` is for a customer who has the channel anyway.",
  "post-ppv-events-by-id-orders-cancel": "For a refund. The customer keeps whatever else they have bought.",
};

export function OrderWalkthrough({ document }: { document: OpenApiDocument }): ReactNode {
  const operations = operationsOf(document);
  const steps = Object.entries(STEPS).flatMap(([id, text]) =>
    operations.filter(({ operationId }) => operationId === id).map((operation) => ({ ...operation, text })),
  );
  return (
    <Card title="Sell a pay-per-view event" description="With an operator's token.">
      <ol className="flex list-decimal flex-col gap-5 pl-5 marker:text-muted">
        {steps.map(({ operationId, summary, tags, text, "x-codeSamples": [{ source }] }) => (
          <li key={operationId} className="space-y-1.5">
            <Link
              href={`${paths.apiReference(SUBJECTS.find(({ name }) => tags.includes(name))?.id)}#${operationId}`}
            >
              {summary}
            </Link>
            <p className="max-w-3xl text-muted">
              <Prose text={text} />
            </p>
            <Command source={source} />
          </li>
        ))}
      </ol>
    </Card>
  );
}
