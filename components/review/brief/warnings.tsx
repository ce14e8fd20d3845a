import type { ReactNode } from "react";
import { checklist } from "@/lib/governance/reviews/checklist";
import type { Review } from "@/lib/governance/reviews/load-review";
import { earlyPrices } from "@/lib/queries/reviews/inputs-view";
import { noteGroups } from "@/lib/queries/revision/noted-lines";
import { counted, upperFirst, day } from "@/lib/wording/format";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Badge } from "../../ui/badge";
import { Link } from "../../ui/link";
import { NoteList } from "../review-notices";

const SHOWN = 4;
const LINK = "font-medium text-accent hover:underline";
const ANSWERED = { waiver: "Waived", acknowledgement: "Acknowledged", determination: "Determined" };

/** Those that still need an answer come first. */
export function Warnings({ review }: { review: Review }): ReactNode {
  const { id, result, rulebook, manifest } = review;
  const items = checklist(result, rulebook, manifest.decisions)
    .flatMap(({ kind, ...item }) => (kind === "acceptance" ? [] : { kind, ...item }))
    .sort((a, b) => Number(Boolean(a.answer)) - Number(Boolean(b.answer)));
  const { cutOff, capping } = earlyPrices(review);
  const early = [
    cutOff &&
      `The prices were loaded on ${day(cutOff)}, before the cut-off of ${day(result.dates.cutOff)}, so they are not that day's closes.`,
    capping &&
      `The capping prices ${cutOff ? "are early too" : `were loaded on ${day(capping)}, before the capping date`}.`,
  ].filter(Boolean);
  const minor =
    (result.checks ?? []).flatMap(({ suspects }) => suspects.filter(({ material }) => !material)).length +
    Object.values(manifest.inputs).flatMap((input) => input?.warnings ?? []).length;
  if (items.length + early.length + minor + noteGroups(result).length === 0) return <p>None.</p>;
  return (
    <>
      {early.length > 0 && <p>{early.join(" ")}</p>}
      {items.length > 0 && (
        <ul className="space-y-1.5">
          {items.slice(0, SHOWN).map(({ subject, kind, title, clause, detail, answer }) => (
            <li key={subject}>
              <span className="font-medium">{upperFirst(title)}</span> <ClauseChip clause={clause} />{" "}
              <Badge tone={answer ? "neutral" : "caution"}>
                {answer ? ANSWERED[kind] : "Needs an answer"}
              </Badge>
              <p className="text-[13px] text-muted">
                {detail} {answer?.reason && `${answer.by.name}: “${answer.reason}”`}
              </p>
            </li>
          ))}
        </ul>
      )}
      <NoteList review={review} />
      <p className="flex flex-wrap gap-x-5 text-[13px] empty:hidden">
        {(items.length > SHOWN || items[0]?.answer === null) && (
          <Link href={`/reviews/${id}/data`} className={LINK}>
            {items.length > SHOWN ? `See all ${items.length}` : "Go to the warnings"}
          </Link>
        )}
        {minor > 0 && (
          <Link href={`/reviews/${id}/data`} className={LINK}>
            {counted(minor, "warning about the data needs", "warnings about the data need")} no answer
          </Link>
        )}
      </p>
    </>
  );
}
