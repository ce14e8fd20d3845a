import type { ReactNode } from "react";
import type { Moment } from "@/lib/queries/indices/company-history";
import { Cited, WithClauses } from "../rulebook/clause-chip";
import { Link } from "../ui/link";

/** A sentence with its clause, and the review or event that it comes from. */
export function Said({ text, clauses, cause }: Pick<Moment, "text" | "clauses" | "cause">): ReactNode {
  return (
    <WithClauses clauses={clauses}>
      <Cited>{text}</Cited>{" "}
      <Link
        href={cause.href}
        className="text-[13px] whitespace-nowrap text-muted underline hover:text-accent"
      >
        {cause.title}
      </Link>
    </WithClauses>
  );
}
