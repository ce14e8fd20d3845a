import type { ReactNode } from "react";
import { whyNotCarried } from "@/lib/governance/committees/tally";
import { may, type Actor } from "@/lib/governance/roles";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import type { DueView } from "@/lib/queries/levels/versions-view";
import { upgradeSince } from "@/lib/versions/upgrade-since";
import { upgradeName, whyPutAgain } from "@/lib/wording/explain-upgrade";
import { counted, day, together } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { VoteCard } from "../committees/vote-card";
import { Card } from "../ui/card";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { FOR_THE_RECORD, STATEMENT_FIELD } from "../commands/reason-field";

const NAMED = 6;

export function RecalculationCard({
  due,
  standing,
  actor,
}: {
  due: DueView;
  standing: LevelStanding;
  actor: Actor;
}): ReactNode {
  const { hash, dates, parts, causes, upgrade } = due;
  const motion = due.motion?.hash === hash ? due.motion : null;
  const before = motion?.outcome === null;
  const given = { indexId: standing.familyId, hash };
  const named = parts.length > NAMED ? [...parts.slice(0, NAMED), `${parts.length - NAMED} more`] : parts;
  return (
    <Card
      title="A recalculation is due"
      description={`It restates ${counted(dates.length, "day")}, from ${day(dates[0] ?? "")}, of ${together(named)}. The published levels stand until the committee approves it and it is released.`}
      actions={
        may(actor, "prepare") && (
          <>
            <FormDialog
              command="propose-recalculation"
              given={given}
              fields={[
                {
                  kind: "reason",
                  name: "reason",
                  label: upgrade?.alone ? "Why they are restated" : "What was wrong",
                  hint: FOR_THE_RECORD,
                },
                STATEMENT_FIELD,
              ]}
              notice={{ of: "new-recalculation", when: "on release" }}
              trigger={{
                variant: before ? "secondary" : "primary",
                children: "Put to the committee…",
                blocked:
                  standing.whyNotManage ??
                  standing.whyNotRecalculate ??
                  (before ? "It is before the committee." : null),
              }}
              title="Put the recalculation to the committee"
              description="Its votes are on exactly these levels. Any further correction voids them."
              confirm="Put to the committee"
              done="It is before the committee"
            />
            <FormDialog
              command="release-recalculation"
              given={given}
              fields={[]}
              notice={{ of: "recalculation" }}
              trigger={{
                variant: before ? "primary" : "secondary",
                children: "Release…",
                blocked: standing.whyNotManage ?? standing.whyNotRecalculate ?? whyNotCarried(motion),
              }}
              title="Release the recalculation"
              description="The new levels replace the old at once, with a public notice. The old series is kept."
              confirm="Release"
              done="Recalculation released"
            />
          </>
        )
      }
    >
      <div className="space-y-2 border-b px-4 py-3 last:border-b-0">
        {upgrade && (
          <>
            <h3 className="text-[13px] font-medium text-muted">What has changed in Groundwork</h3>
            <p>
              The {upgradeName(upgrade)} restates {counted(upgrade.dates.length, "day")}, from{" "}
              {day(upgrade.dates[0] ?? "")}, even on the inputs that they were published from.
              {upgrade.alone && " The inputs are not the cause."}
            </p>
          </>
        )}
        {causes.length > 0 && (
          <h3 className="text-[13px] font-medium text-muted">What has changed in the inputs</h3>
        )}
        <ul className="space-y-1 empty:hidden">
          {causes.map(({ text, href }) => (
            <li key={text + href}>
              <Link href={href} className="wrap-anywhere text-accent hover:underline">
                {text}
              </Link>
            </li>
          ))}
        </ul>
        {due.motion?.outcome === null && !motion && (
          <Notice tone="caution">{whyPutAgain(upgradeSince(due.motion))}</Notice>
        )}
        {motion?.outcome === "rejected" && (
          <Notice tone="caution">
            {upgrade
              ? "No more levels can be published until it is put again and approved."
              : "To keep the published levels, load the earlier figures again."}
          </Notice>
        )}
      </div>
      {motion && (
        <VoteCard question={motion} actor={actor} submitted={motion} className="rounded-none border-0" />
      )}
    </Card>
  );
}
