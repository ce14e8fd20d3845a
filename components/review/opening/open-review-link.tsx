import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { may, type Actor } from "@/lib/governance/roles";
import { buttonStyle } from "../../ui/button-style";
import { Link } from "../../ui/link";

export function OpenReviewLink({ actor, indexId }: { actor: Actor; indexId?: string }): ReactNode {
  return (
    may(actor, "prepare") && (
      <Link
        href={indexId ? `/reviews/new?index=${indexId}` : "/reviews/new"}
        className={buttonStyle({ variant: "primary" })}
      >
        <Plus aria-hidden /> Open a review
      </Link>
    )
  );
}
