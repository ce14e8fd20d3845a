import { FlaskConical } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ProposeRules } from "@/components/analysis/propose-rules";
import { SupposeForm } from "@/components/analysis/suppose-form";
import { SupposedList } from "@/components/analysis/supposed-list";
import { KnockOnView } from "@/components/review/decisions/knock-on-view";
import { OverrideControl } from "@/components/review/decisions/override-control";
import { CorrectionDialog } from "@/components/review/discretion/correction-dialog";
import { ReviewScope } from "@/components/review/review-scope";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { ExportScope } from "@/components/ui/export-scope";
import { Notice } from "@/components/ui/notice";
import { Row, Rows } from "@/components/ui/rows";
import { Stats } from "@/components/ui/stats";
import { settingsOf, supposedRules } from "@/lib/analysis/scenario";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { manages } from "@/lib/governance/committees/committee";
import { whyNotChange } from "@/lib/governance/reviews/policy";
import { currentRulebook } from "@/lib/governance/rulebooks/current-rulebook";
import { orReason, parseSuppositions } from "@/lib/queries/analysis/suppositions";
import { choicesFor, whatIf } from "@/lib/queries/analysis/what-if";
import type { Totals } from "@/lib/queries/revision/review-totals";
import { upgradeAlone } from "@/lib/wording/explain-upgrade";
import { grouped, percent } from "@/lib/wording/format";

export const metadata: Metadata = { title: "What if" };

const FIGURES: readonly [string, (totals: Totals) => string][] = [
  ["Additions", ({ additions }) => grouped(additions)],
  ["Deletions", ({ deletions }) => grouped(deletions)],
  ["Companies", ({ companies }) => grouped(companies)],
  ["One-way turnover", ({ turnover }) => (turnover === null ? "–" : percent(turnover))],
];

export default async function WhatIfPage({ params, searchParams }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review, workspace, actor } = shown;
  const terms = [(await searchParams).if ?? []].flat();
  const { value: outcome, reason } = await orReason(async () =>
    terms.length > 0 ? whatIf(workspace, review, parseSuppositions(terms)) : null,
  );
  const ruleTexts =
    outcome?.supposed.filter((_, place) => terms[place]?.startsWith("rule:")).map(({ text }) => text) ?? [];
  const { value: proposed } = await orReason(async () =>
    ruleTexts.length > 0 && manages(review.committee, actor)
      ? supposedRules(await currentRulebook(workspace, review.indexId, "latest"), parseSuppositions(terms))
      : null,
  );
  const baseline = outcome?.upgrade ? "Nothing supposed" : "Official";
  return (
    <ReviewScope {...shown}>
      <Card
        title="Suppose that…"
        description="The review runs again, with its decisions, on what you suppose. Nothing here goes on the record."
        actions={
          <>
            {proposed && <ProposeRules rulebook={proposed} title={ruleTexts.join("; ")} />}
            <Badge tone="accent" icon={FlaskConical}>
              Sandbox
            </Badge>
          </>
        }
      >
        <SupposeForm terms={terms} settings={settingsOf(review.rulebook)} market={choicesFor(review)} />
        <SupposedList
          terms={terms}
          reason={reason}
          items={outcome?.supposed.map(({ text, correction }) => ({
            text,
            action: correction && <CorrectionDialog {...correction} />,
          }))}
        />
      </Card>
      {outcome ? (
        <>
          {outcome.upgrade && (
            <Notice tone="accent">
              The sandbox runs today’s version, which does not give the official result.{" "}
              {upgradeAlone(outcome.upgrade)} That is left out of the differences below.
            </Notice>
          )}
          <Stats
            stats={FIGURES.map(([label, show]) => ({
              label,
              value: show(outcome.totals),
              note: `${baseline}: ${show(outcome.before)}`,
            }))}
          />
          {outcome.obstacles.length > 0 && <Notice tone="caution">{outcome.obstacles.join("\n")}</Notice>}
          <Card
            title={
              outcome.upgrade
                ? "Against the same version with nothing supposed"
                : "Against the official result"
            }
          >
            <div className="px-4 py-3 [&_[role=group]]:max-h-120">
              <ExportScope mark="WHAT-IF">
                <KnockOnView title="What would differ" effect={outcome.effect} ends={[baseline, "What if"]} />
              </ExportScope>
            </div>
          </Card>
          {outcome.targets.length > 0 && !whyNotChange(review, actor) && (
            <Card
              title="Make it so by an override"
              description="Each one shows its knock-on effect before you confirm it."
            >
              <Rows>
                {outcome.targets.map((target) => (
                  <Row key={target.company} actions={<OverrideControl target={target} />}>
                    <p className="font-medium">{target.name}</p>
                  </Row>
                ))}
              </Rows>
            </Card>
          )}
        </>
      ) : (
        !reason && (
          <EmptyState icon={FlaskConical} title="Nothing is supposed yet">
            Move a price, a float, an exchange rate or a rule, and see the members, weights and turnover
            beside the official ones. The address holds the scenario, so it can be shared.
          </EmptyState>
        )
      )}
    </ReviewScope>
  );
}
