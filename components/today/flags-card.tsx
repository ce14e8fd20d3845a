import type { ReactNode } from "react";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import type { SharedFlag } from "@/lib/queries/today/today-view";
import { counted, day } from "@/lib/wording/format";
import { FLAG_WORDS, flagSubjects } from "@/lib/wording/levels";
import { PendingResult } from "../jobs/pending-result";
import { Badge } from "../ui/badge";
import { buttonStyle } from "../ui/button-style";
import { Card } from "../ui/card";
import { Link } from "../ui/link";
import { Row } from "../ui/rows";

/** A first publication can cover years. Each index's own page has every flag. */
const SHOWN = 12;

export function FlagsCard({
  flags,
  standings,
}: {
  flags: readonly SharedFlag[];
  standings: readonly LevelStanding[];
}): ReactNode {
  const stopped = standings.filter(({ state }) => state === "recalculation" || state === "blocked");
  const pending = standings.find((standing) => standing.pending)?.pending;
  const description = pending
    ? "The levels are being worked out from the latest data."
    : flags.length > 0
      ? `On the levels that are ready${flags.length > SHOWN ? `; the latest ${SHOWN} of ${flags.length}` : ""}. A warning stops nothing, so read each before you publish.`
      : standings.some(({ ready }) => ready)
        ? "The levels that are ready have no warnings."
        : "No level is ready to be published.";
  return (
    <Card title="Warnings" description={description} actions={pending && <PendingResult pending={pending} />}>
      {stopped.length + flags.length > 0 && (
        <ul className="divide-y">
          {stopped.map(({ id, name, restatedFrom, obstacle }) => (
            <Row
              key={id}
              actions={
                <Link
                  href={`/levels/${id}${restatedFrom ? "/versions" : ""}`}
                  className={buttonStyle({ size: "small" })}
                >
                  {restatedFrom ? "See what changes" : "See the index"}
                </Link>
              }
            >
              <p>
                <Badge tone="bad">{restatedFrom ? "Recalculation due" : "Stopped"}</Badge>{" "}
                <span className="font-medium">{name}</span>
              </p>
              <p className="text-[13px] text-muted">
                {restatedFrom
                  ? `Its inputs no longer give the levels that were published from ${day(restatedFrom)}.`
                  : obstacle}
              </p>
            </Row>
          ))}
          {flags.slice(0, SHOWN).map((flag) => (
            <FlagRow key={flag.date + flag.kind} flag={flag} />
          ))}
        </ul>
      )}
    </Card>
  );
}

function FlagRow({ flag }: { flag: SharedFlag }): ReactNode {
  const [title, meaning] = FLAG_WORDS[flag.kind];
  return (
    <Row>
      <p>
        <Badge tone="caution">{title}</Badge> <span className="font-medium">{flagSubjects(flag)}</span> on{" "}
        {day(flag.date)}
      </p>
      <p className="text-[13px] text-muted">
        {meaning} In {flag.indices.length > 1 && `${counted(flag.indices.length, "index", "indices")}: `}
        {flag.indices.map(({ id, name }, place) => (
          <span key={id}>
            {place > 0 && ", "}
            <Link href={`/levels/${id}/flags`} className="underline">
              {name}
            </Link>
          </span>
        ))}
        .
      </p>
    </Row>
  );
}
