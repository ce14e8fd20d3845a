import type { ReactNode } from "react";
import { priceMove } from "@/lib/wording/explain-call";
import { Link } from "../ui/link";

/** A move, which opens in the sandbox. */
export function TryLink({
  reviewId,
  kind,
  subject,
  move,
}: {
  reviewId: string;
  kind: "price" | "figure" | "country";
  subject: string;
  move: number;
}): ReactNode {
  const query = new URLSearchParams({ if: `${kind}:${move / 100}:${subject}` });
  return (
    <Link
      href={`/reviews/${reviewId}/what-if?${query}`}
      title="Try it"
      className="font-semibold text-accent tabular-nums underline decoration-dotted underline-offset-4"
    >
      {priceMove(move)}
    </Link>
  );
}
