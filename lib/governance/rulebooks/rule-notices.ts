import type { Queries } from "../../db/database";
import { countryName } from "../../market/country";
import { diffRulebooks } from "../../rulebook/diff-rulebooks";
import type { Rulebook } from "../../rulebook/rulebook";
import { day } from "../../wording/format";
import { STATUS_NAMES } from "../../wording/name-cut";
import { bodyOf, standingNotices, type NoticeDraft } from "../notices/publish-notices";
import { reclassified, type RuleChange } from "./rule-changes";

const watchSubject = (indexId: string, country: string): string => `watch:${indexId}:${country}`;

/** It goes out when the change is approved, and ends the watch on any country that the change moves. */
export async function ruleChangeNotice(
  db: Queries,
  change: Pick<RuleChange, "indexId" | "title" | "statement" | "effectiveOn" | "from" | "to">,
): Promise<NoticeDraft> {
  const { indexId, title, statement, effectiveOn, from, to } = change;
  const settings = diffRulebooks(from, to).map(
    (setting) => `${setting.path}: from ${setting.from ?? "none"} to ${setting.to ?? "none"}`,
  );
  return {
    indexId,
    kind: "rule-change",
    title: `${from.name}: ${title}`,
    body: bodyOf(
      to.retired
        ? `The index is retired from ${day(effectiveOn)}. No level or constituent file will be published for that day or any later one.`
        : `It applies to reviews that take effect on or after ${day(effectiveOn)}.`,
      statement,
      to.retired ? undefined : settings.join("\n"),
    ),
    supersedes: await standingNotices(
      db,
      ...reclassified(change).map((country) => watchSubject(indexId, country)),
    ),
  };
}

export interface Watch {
  country: string;
  /** Without it, the country comes off the list. */
  towards?: string;
  statement?: string;
}

export function watchSummary({ country, towards }: Watch): string {
  return towards
    ? `Put ${countryName(country)} on the watch list, for a move to ${STATUS_NAMES[towards]?.toLowerCase()}`
    : `Took ${countryName(country)} off the watch list`;
}

export async function watchNotice(db: Queries, { id, name }: Rulebook, watch: Watch): Promise<NoticeDraft> {
  const subject = watchSubject(id, watch.country);
  return {
    indexId: id,
    kind: "watch-list",
    subject,
    title: `${name}: watch list`,
    body: bodyOf(`${watchSummary(watch)}.`, watch.statement),
    supersedes: await standingNotices(db, subject),
  };
}
