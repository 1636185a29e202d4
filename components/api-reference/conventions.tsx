import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import type { ChangeStatus } from "@/lib/db/generated/enums";
import { DEFAULT_LIMIT, MAX_LIMIT } from "@/lib/db/list";
import { STATUS } from "@/lib/http/problem";
import { CAUSE_MEANINGS } from "@/lib/openapi/answers/changes";
import { ERROR_CODES, ERROR_MEANINGS } from "@/lib/openapi/answers/problem";
import { Prose } from "./prose";

const STATUS_MEANINGS: Record<ChangeStatus | "planned", string> = {
  planned: "A dry run. `counts.pending` is how many rows would be written.",
  scheduled: "It waits for `runAt`. If it cannot be planned then, it becomes `failed` with an `error`.",
  running:
    "Some targets are pending, also while their OLT is unreachable or paused. `parts[].waiting` says why.",
  confirmed: "Every target was read back from its OLT, changed or already right.",
  partial: "Some targets failed. `problems` has the commonest causes.",
  failed: "All of them failed.",
  cancelled: "It was stopped before some or all of it was written.",
};

const TOPICS: { title: string; text: string; terms: Record<string, string> }[] = [
  {
    title: "Changes",
    text: "Every write to an OLT is a change. An operation that makes one answers 201 once it is recorded, also for `PUT`, `PATCH` and `DELETE`. Most take these:",
    terms: {
      "?dryRun=true": "Answers 200 with a forecast, and records nothing.",
      "?wait=30":
        "Answers when the change ends, or after that many seconds. Without it the answer comes at once.",
      "?runAt=TIME": "Schedules the change. It is checked now, and planned afresh at that time.",
      "Idempotency-Key":
        "A header. The same request with the same key and token gives the first change back, with 200. Another request under that key is a 422.",
    },
  },
  {
    title: "A change's status",
    text: "The outcome is in `status`, and not in the HTTP status.",
    terms: STATUS_MEANINGS,
  },
  {
    title: "Selections",
    text: "A request for several customers says which in one of these ways. To add, edit or move a single customer is turned down whole if it cannot be done, with a 409 or a 422.",
    terms: {
      '"customers": […]': 'Those listed, each as `{"olt": "alder-quay", "onu": 1000001, "port": 101}`.',
      '"filter": {…}':
        'Whoever `GET /customers` lists for those parameters, such as `{"package": "Sports"}`. An empty filter is a 422.',
      '"all": true': "The whole fleet.",
      '"except": […]': "With any of the others, leaves those customers out.",
    },
  },
  {
    title: "Lists",
    text: "A list is `{items, total, next}`. `next` is null on the last page.",
    terms: {
      "?limit=100": `The size of a page: ${DEFAULT_LIMIT} unless given, and at most ${MAX_LIMIT}.`,
      "?cursor=NEXT": "The `next` of the page before. Keep the other parameters as they were.",
    },
  },
  {
    title: "Errors",
    text: "An error is an RFC 9457 problem document: `detail` names the cause, `code` is one of those below, and `errors` lists the fields at fault. The header `X-Request-Id` finds the request in Lineup's log. A known path with the wrong method is a 405 with no body.",
    terms: Object.fromEntries(ERROR_CODES.map((code) => [`${STATUS[code]} ${code}`, ERROR_MEANINGS[code]])),
  },
  {
    title: "Why a target fails or waits",
    text: "It has a `cause` for programs, and a `detail` for people.",
    terms: CAUSE_MEANINGS,
  },
];

export function Conventions(): ReactNode {
  return TOPICS.map(({ title, text, terms }) => (
    <Card key={title} title={title}>
      <p className="mb-2 max-w-3xl">
        <Prose text={text} />
      </p>
      <dl className="divide-y">
        {Object.entries(terms).map(([term, meaning]) => (
          <div key={term} className="flex items-baseline gap-4 py-1.5 last:pb-0">
            <dt className="w-40 shrink-0 font-mono text-xs font-medium">{term}</dt>
            <dd className="text-muted">
              <Prose text={meaning} />
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  ));
}
