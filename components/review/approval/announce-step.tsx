import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { whyFixed, whyNotAnnounce, whyNotChange } from "@/lib/governance/reviews/policy";
import type { Actor } from "@/lib/governance/roles";
import { addDays } from "@/lib/market/calendar-date";
import { day, moment } from "@/lib/wording/format";
import { FormDialog } from "../../commands/form-dialog";
import { Step } from "./step";

export function AnnounceStep({
  review,
  actor,
  summary,
}: {
  review: Review;
  actor: Actor;
  summary: string;
}): ReactNode {
  const { id: reviewId, revisionHash, publications, releasedHash, result, today } = review;
  const last = publications.findLast(({ kind }) => kind === "announcement");
  // A second announcement starts from the date that the market was given.
  const [, suggested] = [today, last?.revisableUntil ?? addDays(result.dates.lastClose, -14)].sort();
  const announced =
    last &&
    `${last.revisionHash === revisionHash ? "Announced" : "An earlier revision was announced"} on ${moment(last.at)}.`;
  return (
    <Step
      number={4}
      title="Announcement"
      done={last !== undefined || releasedHash !== null}
      description={
        releasedHash
          ? (announced ?? "It was made public by its release.")
          : last
            ? `${announced} ${whyFixed(review) ?? `It can be revised until ${day(last.revisableUntil ?? today)}.`}`
            : "Optional. It publishes the approved changes as indicative, and ends the embargo."
      }
      actions={
        !releasedHash &&
        whyNotChange(review, actor) === null && (
          <FormDialog
            command="announce-review"
            given={{ reviewId, revisionHash }}
            fields={[
              {
                kind: "date",
                name: "revisableUntil",
                label: "Revisable until",
                hint: "After this day, who is in the index can change only by an amendment.",
                initial: suggested,
              },
            ]}
            notice={{ of: "review" }}
            trigger={{ children: "Announce…", blocked: whyNotAnnounce(review, actor) }}
            title="Announce the indicative changes"
            description={`${summary} Everyone who can sign in will see this revision.`}
            confirm="Announce"
            done="Announced"
          />
        )
      }
    />
  );
}
