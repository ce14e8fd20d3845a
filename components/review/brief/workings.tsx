import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { cappingRows } from "@/lib/queries/revision/capping-view";
import { counted, grouped, ordinal } from "@/lib/wording/format";
import { Link } from "../../ui/link";

/** The ranking, the country screen and the capping: each in a line, and one click away. */
export function Workings({ review: { id, result, rulebook } }: { review: Review }): ReactNode {
  const { selection } = rulebook;
  const { countries, capping } = result;
  const ranked = `${grouped(result.companies.filter(({ rank }) => rank !== null).length)} ranked`;
  const links = [
    {
      path: "ranking",
      title: "Buffer ranking",
      line:
        selection.method === "rank-buffer"
          ? `${ranked}; entry at ${ordinal(selection.enterAt)}, exit at ${ordinal(selection.exitAt)}`
          : ranked,
    },
    countries && {
      path: "countries",
      title: "Country screen",
      line: `${countries.filter(({ eligible }) => eligible).length} of ${countries.length} eligible; ${counted(countries.filter(({ eligible, wasEligible }) => eligible !== wasEligible).length, "change")}`,
    },
    capping && {
      path: "capping",
      title: "Capping",
      line: `${counted(cappingRows(result, capping).filter(({ heldBy }) => heldBy).length, "company", "companies")} held by a limit`,
    },
  ];
  return (
    <ul className="grid max-md:divide-y md:auto-cols-fr md:grid-flow-col md:divide-x">
      {links.map(
        (link) =>
          link && (
            <li key={link.path}>
              <Link
                href={`/reviews/${id}/${link.path}`}
                className="flex h-full flex-wrap items-baseline gap-x-3 px-4 py-2.5 -outline-offset-2 hover:bg-canvas"
              >
                <span className="inline-flex items-center gap-1 font-medium text-accent">
                  {link.title} <ArrowRight aria-hidden className="size-3.5" />
                </span>{" "}
                <span className="text-[13px] text-muted">{link.line}</span>
              </Link>
            </li>
          ),
      )}
    </ul>
  );
}
