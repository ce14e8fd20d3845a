import { History } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { BackTestLevels } from "@/components/analysis/back-test-levels";
import { BackTestTable, HistoryTable } from "@/components/analysis/history-table";
import { ProposeRules } from "@/components/analysis/propose-rules";
import { SupposeForm } from "@/components/analysis/suppose-form";
import { SupposedList } from "@/components/analysis/supposed-list";
import { IndexHeader } from "@/components/indices/index-header";
import { PendingResult } from "@/components/jobs/pending-result";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { settingsOf, supposedRules } from "@/lib/analysis/scenario";
import { guardPage, loadOrNotFound, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { manages, readCommittee, seriesOf } from "@/lib/governance/committees/committee";
import { ifReady } from "@/lib/governance/derive";
import {
  currentRulebook,
  reviewingRulebook,
  ruleVersions,
} from "@/lib/governance/rulebooks/current-rulebook";
import { readDraft } from "@/lib/governance/drafts/stored-draft";
import { DRAFT_RULES, readOwnRulebook } from "@/lib/governance/rulebooks/own-index";
import { readRuleChange } from "@/lib/governance/rulebooks/rule-changes";
import { dateIn } from "@/lib/market/time-zone";
import { backTestRules } from "@/lib/queries/analysis/back-test-rules";
import { releasedReviews } from "@/lib/queries/analysis/outlook";
import { describeRule, orReason, parseSuppositions } from "@/lib/queries/analysis/suppositions";
import { day } from "@/lib/wording/format";

export const metadata: Metadata = { title: "History" };

interface HistoryPageProps {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function HistoryPage({ params, searchParams }: HistoryPageProps): Promise<ReactNode> {
  const context = await guardPage("read");
  const { workspace, actor } = context;
  const shown = await loadOrNotFound((await params).id, (id) => currentRulebook(workspace, id));
  // What is tried here can become a proposal, which starts from the last approved rules.
  const rulebook = await reviewingRulebook(workspace, shown.id, "latest");
  const [coming] = (await ruleVersions(workspace, rulebook.id)).changes
    .filter(({ effectiveOn }) => effectiveOn > dateIn(shown.zone, workspace.now()))
    .reverse();
  const released = await releasedReviews(workspace, rulebook.id);
  const terms = [(await searchParams).if ?? []].flat();
  const { change: changeId, draft: draftId } = singleValues(await searchParams);
  const change = changeId ? await loadOrNotFound(changeId, (id) => readRuleChange(workspace.db, id)) : null;
  const draft = draftId ? await loadOrNotFound(draftId, (id) => readDraft(workspace.db, id)) : null;
  const given = change?.title ?? draft?.name;
  const { value: tested, reason } = await orReason(async () => {
    const suppositions = parseSuppositions(terms);
    const texts = suppositions.map((supposition) => describeRule(rulebook, supposition));
    const { from, to } =
      change?.indexId === rulebook.id
        ? change
        : {
            from: rulebook,
            to: draft
              ? await readOwnRulebook(context, DRAFT_RULES, draft.text)
              : supposedRules(rulebook, suppositions),
          };
    if (from === to) return null;
    return { texts, to, rows: await ifReady(workspace, (own) => backTestRules(own, released, from, to)) };
  });
  const mayPropose = manages(await readCommittee(workspace.db, seriesOf(rulebook)), actor);
  return (
    <>
      <IndexHeader rulebook={shown} />
      <Card title="Turnover and decisions at each review">
        {released.length > 0 ? (
          <HistoryTable reviews={released} />
        ) : (
          <EmptyState icon={History} title="Nothing released yet" />
        )}
      </Card>
      {released.length > 0 && (
        <Card
          title={given ? `Back-test of “${given}”` : "Back-test a change of rules"}
          description={`Runs the index again from its first review, on each review’s stored data and through every event since, with no overrides.${coming && !given ? ` The change is laid over the rules that apply from ${day(coming.effectiveOn)}.` : ""}`}
          actions={
            tested?.rows.value &&
            !given &&
            mayPropose && <ProposeRules rulebook={tested.to} title={tested.texts.join("; ")} />
          }
        >
          {!given && <SupposeForm terms={terms} settings={settingsOf(rulebook)} />}
          <SupposedList terms={terms} reason={reason} items={tested?.texts.map((text) => ({ text }))} />
          {tested?.rows.pending && (
            <div className="p-4">
              <PendingResult pending={tested.rows.pending} />
            </div>
          )}
          {tested?.rows.value && (
            <>
              <BackTestLevels levels={tested.rows.value.levels} />
              <BackTestTable rows={tested.rows.value.reviews} />
            </>
          )}
        </Card>
      )}
    </>
  );
}
