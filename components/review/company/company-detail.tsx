import type { ReactNode } from "react";
import type { CompanyOutcome, LineOutcome } from "@/lib/engine/review-result";
import { countryName } from "@/lib/market/country";
import type { CompanyView } from "@/lib/queries/revision/company-view";
import type { LineFigures } from "@/lib/queries/revision/line-figures";
import type { Power } from "@/lib/rulebook/powers";
import { securityName } from "@/lib/wording/explain-evidence";
import { explainVerdict } from "@/lib/wording/explain-verdict";
import { grouped, inHome, ordinal, weight, day } from "@/lib/wording/format";
import { RULE_TITLES } from "@/lib/wording/rule-titles";
import { CompanyTipping } from "../../analysis/company-tipping";
import { Cited } from "../../rulebook/clause-chip";
import { Badge } from "../../ui/badge";
import { Link } from "../../ui/link";
import { Stats } from "../../ui/stats";
import { OverrideControl } from "../decisions/override-control";
import { LinePowers } from "../discretion/line-powers";
import { useReview } from "../review-context";
import { Signature } from "../../ui/signature";
import { StatusBadge } from "../status-badge";
import { EvidenceTable } from "./evidence-table";
import { LiquidityMonths } from "./liquidity-months";

export function CompanyDetail({ view }: { view: CompanyView }): ReactNode {
  const { outcome, status, why, rulesOnly, target, cappingFactor, region, powers } = view;
  const {
    on: { reviewId },
    home,
  } = useReview();
  const shown = (value: string | null, held: boolean): string =>
    held && value !== null ? weight(value) : "–";
  return (
    <>
      <div className="flex flex-wrap items-start justify-between gap-3">
        <div className="min-w-0 flex-1 basis-72 space-y-2">
          <p>
            <StatusBadge status={status} /> <Cited>{why}</Cited>
          </p>
          {target.override && <Signature {...target.override} text={target.override.reason} />}
          {rulesOnly && (
            <p className="text-[13px] text-muted">
              Rules only: <StatusBadge status={rulesOnly.status} /> <Cited>{rulesOnly.why}</Cited>
            </p>
          )}
        </div>
        <OverrideControl target={target} />
      </div>
      <Stats
        stats={[
          {
            label: "Rank",
            value: outcome.rank === null ? "–" : ordinal(outcome.rank),
            note: region && `In ${region}`,
          },
          { label: "Full market cap", value: outcome.fullCap === null ? "–" : inHome(outcome.fullCap, home) },
          { label: "Weight before", value: shown(outcome.previousWeight, outcome.wasMember) },
          {
            label: "Weight after",
            value: shown(outcome.weight, outcome.isMember),
            note: cappingFactor && cappingFactor !== "1" && `Factor ${Number(cappingFactor).toFixed(6)}`,
          },
        ]}
      />
      {outcome.fullCap !== null && !target.override && (
        <CompanyTipping key={outcome.company} company={outcome.company} />
      )}
      {outcome.lines.map((line) => (
        <LineRules
          key={line.id}
          line={line}
          company={outcome}
          figures={view.lines.find((listed) => listed.line === line.id)}
          powers={powers.flatMap((offer) => (offer.line === line.id ? offer.power : []))}
        />
      ))}
      {outcome.evidence.length > 0 && (
        <section className="space-y-2">
          <h3 className="font-semibold">Selection and weighting of the company</h3>
          <EvidenceTable label="Rules applied to the company" evidence={outcome.evidence} />
        </section>
      )}
      <Link
        href={`/reviews/${reviewId}/log?about=${encodeURIComponent(outcome.company)}`}
        className="inline-block font-medium text-accent hover:underline"
      >
        Decisions about this company
      </Link>
      <Link
        href={`/companies?id=${encodeURIComponent(outcome.company)}`}
        className="ml-5 inline-block font-medium text-accent hover:underline"
      >
        Its place in every index
      </Link>
    </>
  );
}

function LineRules({
  line,
  company,
  figures,
  powers,
}: {
  line: LineOutcome;
  company: CompanyOutcome;
  figures: LineFigures | undefined;
  powers: readonly Power[];
}): ReactNode {
  const { early } = useReview();
  const cappingPrice = figures?.figures.cappingPrice?.value;
  const facts = [
    line.securityType && securityName(line.securityType),
    line.listedIn && `listed in ${countryName(line.listedIn)}`,
    line.price &&
      `${line.currency} ${grouped(line.price)} ${early.cutOff ? `as loaded on ${day(early.cutOff)}` : "at the cut-off"}`,
    cappingPrice && `${line.currency} ${grouped(cappingPrice)} for capping`,
    line.shares && `${grouped(line.shares)} shares`,
  ];
  return (
    <section className="space-y-2">
      <div>
        <h3 className="font-semibold wrap-anywhere">
          Line {line.id}: {line.name}{" "}
          {line.isMember && (
            <Badge tone="accent">{line.segment ? `Constituent, ${line.segment}` : "Constituent"}</Badge>
          )}
        </h3>
        <p className="text-[13px] text-muted first-letter:uppercase">{facts.filter(Boolean).join(" · ")}</p>
        {line.verdict && (
          <p className="mt-1 text-[13px]">
            <Cited>{explainVerdict({ ...company, verdict: line.verdict })}</Cited>
          </p>
        )}
      </div>
      <LinePowers line={line} company={company.company} figures={figures} powers={powers} />
      {line.evidence.length > 0 ? (
        <EvidenceTable label={`Rules applied to line ${line.id}`} evidence={line.evidence} />
      ) : (
        <p className="text-muted">
          The securities file does not list this line, so no rule could be applied to it.
        </p>
      )}
      {line.evidence.map(
        ({ rule, liquidity }) =>
          liquidity && <LiquidityMonths key={rule} title={RULE_TITLES[rule]} liquidity={liquidity} />,
      )}
    </section>
  );
}
