import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Mono } from "@/components/ui/mono";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import type { Actor } from "@/lib/auth/actor";
import { paths } from "@/lib/paths";

const STEPS = [
  {
    title: "Add an OLT",
    text: "Give its address and SNMP credentials. Lineup tests the connection and finds out what the OLT supports.",
  },
  {
    title: "Let Lineup adopt it",
    text: "The first sync takes the OLT's channels and customers as what was sold. It writes nothing.",
  },
  {
    title: "Grant and revoke",
    text: "Find a customer and change what they may watch. Nothing shows as done until the OLT confirms it.",
  },
];

/** The overview of an installation with no OLT. */
export function Welcome({ actor }: { actor: Actor }): ReactNode {
  const addOlt = (
    <ButtonLink href={paths.newOlt()} variant="primary" disabledReason={needsRole(actor, "admin")}>
      <Plus /> Add an OLT
    </ButtonLink>
  );
  return (
    <Page
      title="Overview"
      description="Once Lineup has an OLT, this page says whether everyone who paid can watch."
      actions={addOlt}
    >
      <Card title="Get started" flush>
        <ol className="grid grid-cols-3 divide-x">
          {STEPS.map(({ title, text }, place) => (
            <li key={title} className="p-5">
              <span
                aria-hidden
                className="grid size-6 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent"
              >
                {place + 1}
              </span>
              <h3 className="mt-3 font-medium">{title}</h3>
              <p className="mt-1 text-muted">{text}</p>
            </li>
          ))}
        </ol>
        <p className="border-t bg-subtle px-5 py-3 text-muted">
          No OLT at hand? <Mono className="text-ink">lineup agent --port 1161</Mono> starts a reference OLT on
          this machine. Add it as host <Mono className="text-ink">127.0.0.1</Mono>, with the communities{" "}
          <Mono className="text-ink">public</Mono> and <Mono className="text-ink">private</Mono>.
        </p>
      </Card>
    </Page>
  );
}
