import type { ReactNode } from "react";
import { ButtonLink } from "./button";
import { Notice } from "./notice";

/** Stands in for a list whose URL asks for something impossible. `href` is the list without it. */
export function BadLink({ complaint, href }: { complaint: string; href: string }): ReactNode {
  return (
    <Notice
      tone="warn"
      title="This link does not fit the list"
      action={
        <ButtonLink href={href} size="sm">
          Show all
        </ButtonLink>
      }
    >
      {complaint}
    </Notice>
  );
}
