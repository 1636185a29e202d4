import { headers } from "next/headers";
import type { ReactNode } from "react";
import { openApiDocument } from "@/app/api/v1/openapi";
import { Conventions } from "@/components/api-reference/conventions";
import { OrderWalkthrough } from "@/components/api-reference/order-walkthrough";
import { Command, Prose } from "@/components/api-reference/prose";
import { ReferencePage } from "@/components/api-reference/reference-page";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { requireActor } from "@/lib/auth/require-actor";
import { paths } from "@/lib/paths";

export const metadata = { title: "API reference" };

export default async function ApiGuidePage(): Promise<ReactNode> {
  await requireActor("viewer");
  return (
    <ReferencePage tab="guide">
      <Card title="Before you start">
        <div className="mb-3 max-w-3xl space-y-2">
          <p>
            An admin creates your token under <Link href={paths.tokens()}>Tokens</Link>.{" "}
            <Prose text="A `viewer` token reads, an `operator` token also sells and changes, and an `admin` token also manages OLTs, users and tokens." />
          </p>
          <p>
            <Prose text="Bodies and answers are JSON, and times are RFC 3339. A field or a parameter that Lineup does not know is an error. A later release may add fields to answers. The examples expect these two variables:" />
          </p>
        </div>
        <Command source={`LINEUP='${await ownAddress()}'\nTOKEN='your token'`} />
      </Card>
      <OrderWalkthrough document={openApiDocument()} />
      <Conventions />
    </ReferencePage>
  );
}

/** As the browser reached it, also through a proxy. */
async function ownAddress(): Promise<string> {
  const sent = await headers();
  const first = (name: string): string | undefined => /^[\w.:[\]-]+/.exec(sent.get(name) ?? "")?.[0];
  return `${first("x-forwarded-proto") ?? "http"}://${first("x-forwarded-host") ?? first("host") ?? "localhost"}`;
}
