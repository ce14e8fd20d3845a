import type { ReactNode } from "react";
import type { LineOutcome } from "@/lib/engine/review-result";
import type { CompanyView } from "@/lib/queries/company-view";
import { grouped, ordinal, percent, usd } from "@/lib/wording/format";
import { Cited } from "../../rulebook/clause-chip";
import { Badge } from "../../ui/badge";
import { Link } from "../../ui/link";
import { Stats } from "../../ui/stats";
import { OverrideControl } from "../decisions/override-control";
import { useReview } from "../review-context";
import { Signature } from "../signature";
import { StatusBadge } from "../status-badge";
import { EvidenceTable } from "./evidence-table";

export function CompanyDetail({ view }: { view: CompanyView }): ReactNode {
  const { outcome, status, why, rulesOnly, target, cappingFactor } = view;
  const { reviewId } = useReview().on;
  const weight = (value: string | null, held: boolean): string =>
    held && value !== null ? percent(value) : "–";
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
              By the rules alone: <StatusBadge status={rulesOnly.status} /> <Cited>{rulesOnly.why}</Cited>
            </p>
          )}
        </div>
        <OverrideControl target={target} />
      </div>
      <Stats
        stats={[
          { label: "Rank", value: outcome.rank === null ? "–" : ordinal(outcome.rank) },
          { label: "Full market cap", value: outcome.fullCap === null ? "–" : usd(outcome.fullCap) },
          { label: "Weight before", value: weight(outcome.previousWeight, outcome.wasMember) },
          {
            label: "Weight after",
            value: weight(outcome.weight, outcome.isMember),
            note: cappingFactor && cappingFactor !== "1" && `Factor ${Number(cappingFactor).toFixed(6)}`,
          },
        ]}
      />
      {outcome.lines.map((line) => (
        <LineRules key={line.id} line={line} />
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
    </>
  );
}

function LineRules({ line }: { line: LineOutcome }): ReactNode {
  const facts = [
    line.securityType?.replace("_", " "),
    line.price && `${line.currency} ${grouped(line.price)} at the cut-off`,
    line.shares && `${grouped(line.shares)} shares`,
  ];
  return (
    <section className="space-y-2">
      <div>
        <h3 className="font-semibold wrap-anywhere">
          Line {line.id}: {line.name} {line.isMember && <Badge tone="accent">Constituent</Badge>}
        </h3>
        <p className="text-[13px] text-muted first-letter:uppercase">{facts.filter(Boolean).join(" · ")}</p>
      </div>
      {line.evidence.length > 0 ? (
        <EvidenceTable label={`Rules applied to line ${line.id}`} evidence={line.evidence} />
      ) : (
        <p className="text-muted">
          The securities file does not list this line, so no rule could be applied to it.
        </p>
      )}
    </section>
  );
}
