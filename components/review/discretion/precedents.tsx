"use client";

import type { ReactNode } from "react";
import type { Precedent } from "@/lib/queries/record/decision-log";
import { useServerValue } from "../../commands/use-server-value";
import { useReview } from "../review-context";
import { Signature } from "../../ui/signature";

export interface About {
  company?: string;
  clause?: string;
}

export function Precedents({ company, clause }: About): ReactNode {
  const { reviewId } = useReview().on;
  const query = new URLSearchParams({ ...(company && { company }), ...(clause && { clause }) }).toString();
  const answer = useServerValue<Precedent[]>(query ? `/api/reviews/${reviewId}/precedents?${query}` : null);
  if (!answer) return null;
  const subject = [company && "on this company", clause && `under rule ${clause}`]
    .filter(Boolean)
    .join(" or ");
  return (
    <section aria-label="Earlier decisions" className="space-y-1.5 text-[13px]">
      <h3 className="font-medium">Earlier decisions {subject}</h3>
      {!answer.value?.length && <p className="text-muted">{answer.failure?.message ?? "There are none."}</p>}
      <ul className="space-y-2.5">
        {answer.value?.map(({ seq, summary, reviewTitle, actorName, at, reason, setsNoPrecedent }) => (
          <li key={seq} className="wrap-anywhere">
            {summary}{" "}
            <span className="text-muted">
              ({reviewTitle}
              {setsNoPrecedent && "; it sets no precedent"})
            </span>
            <Signature by={{ name: actorName }} at={at} text={reason} />
          </li>
        ))}
      </ul>
    </section>
  );
}
