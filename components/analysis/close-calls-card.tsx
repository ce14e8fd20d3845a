"use client";

import { useQueryState } from "nuqs";
import type { ReactNode } from "react";
import type { CloseCalls } from "@/lib/analysis/close-calls";
import { countryName } from "@/lib/market/country";
import { explainCall, knockOnOf } from "@/lib/wording/explain-call";
import { counted, grouped, upperFirst } from "@/lib/wording/format";
import { columnTitle } from "@/lib/wording/input-names";
import { FailureNotice } from "../commands/failure-notice";
import { useLongValue } from "../commands/use-server-value";
import { JobProgress } from "../jobs/job-progress";
import { CompanyLink } from "../review/company/company-link";
import { useReview } from "../review/review-context";
import { UpgradeNote } from "../review/upgrade-note";
import { Cited } from "../rulebook/clause-chip";
import { Button } from "../ui/button";
import { Card } from "../ui/card";
import { Skeleton } from "../ui/skeleton";
import { Table, Td, Th } from "../ui/table";
import { TryLink } from "./try-link";

const SHOWN_FIRST = 4;

interface CloseCallsCardProps {
  /** A large universe is searched only when someone asks. */
  onRequest?: boolean;
  only?: "countries";
}

export function CloseCallsCard({ onRequest = false, only }: CloseCallsCardProps): ReactNode {
  const { on, rankedBy } = useReview();
  const { reviewId, revisionHash } = on;
  const [view, setView] = useQueryState("calls");
  const waits = onRequest && view === null;
  const { answer, progress } = useLongValue<CloseCalls>(
    waits ? null : `/api/reviews/${reviewId}/close-calls?revision=${revisionHash}`,
  );
  const rows = answer?.value ? rowsOf(answer.value, reviewId, only, rankedBy ? "figure" : "price") : [];
  const all = only !== undefined || view === "all";
  return (
    <Card
      title={only ? "How close each country is" : "Close calls"}
      description={
        only
          ? "The smallest move in all of its prices that would change its status."
          : `The smallest ${rankedBy ? `relative move in a company's ${columnTitle(rankedBy)}` : "price move"} that would change an outcome, through every rule. Those within 15%, the closest first.`
      }
      actions={
        waits ? (
          <Button size="small" onClick={() => void setView("first")}>
            Work them out
          </Button>
        ) : (
          !only &&
          rows.length > SHOWN_FIRST && (
            <Button size="small" onClick={() => void setView(all ? "first" : "all")}>
              {all ? "Show fewer" : `Show all ${rows.length}`}
            </Button>
          )
        )
      }
    >
      {!waits && <UpgradeNote className="border-b px-4 py-2" />}

      <div>
        {!waits && !answer && (
          <div className="p-4">
            {progress ? (
              <JobProgress {...progress} />
            ) : (
              <Skeleton label="Working out the close calls" rows={SHOWN_FIRST} />
            )}
          </div>
        )}
        {answer?.failure && (
          <div className="p-4">
            <FailureNotice failure={answer.failure} />
          </div>
        )}
        {answer?.value && rows.length === 0 && (
          <p className="px-4 py-3 text-muted">No outcome would change on a move of 15% or less.</p>
        )}
        {rows.length > 0 && (
          <Table label={only ? "Moves that change a country" : "Close calls"} stacked className="table-fixed">
            <thead>
              <tr>
                <Th className="w-72">{only ? "Country" : "Company"}</Th>
                {!only && (
                  <Th numeric className="w-16">
                    Rank
                  </Th>
                )}
                <Th className="w-28">Now</Th>
                <Th numeric className="w-26">
                  {rankedBy ? "Move" : "Price move"}
                </Th>
                <Th>What would happen</Th>
              </tr>
            </thead>
            <tbody>
              {(all ? rows : rows.slice(0, SHOWN_FIRST)).map(({ key, who, rank, now, move, then }) => (
                <tr key={key}>
                  <Td phone="title">{who}</Td>
                  {!only && (
                    <Td numeric label="Rank">
                      {rank === null ? "–" : grouped(rank)}
                    </Td>
                  )}
                  <Td label="Now">{upperFirst(now)}</Td>
                  <Td numeric phone="aside">
                    {move}
                  </Td>
                  <Td phone="line" className="text-[13px]">
                    <Cited>{then}</Cited>
                  </Td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
        {all && !only && Boolean(answer?.value?.unsearched) && (
          <p className="border-t px-4 py-2.5 text-[13px] text-muted">
            About {counted(answer?.value?.unsearched ?? 0, "more company is", "more companies are")} within
            15%. Open any company for its own figure.
          </p>
        )}
      </div>
    </Card>
  );
}

interface Row {
  key: string;
  size: number;
  who: ReactNode;
  rank: number | null;
  now: string;
  move: ReactNode;
  then: string;
}

function rowsOf(
  { companies, countries }: CloseCalls,
  reviewId: string,
  only: CloseCallsCardProps["only"],
  kind: "price" | "figure",
): Row[] {
  const ofCountries = countries.map(({ country, eligible, tipping }): Row => ({
    key: `country ${country}`,
    size: Math.abs(tipping?.move ?? Number.MAX_SAFE_INTEGER),
    who: (
      <span className="font-medium">
        {countryName(country)}
        {!only && ", every price"}
      </span>
    ),
    rank: null,
    now: eligible ? "eligible" : "not eligible",
    move: tipping ? (
      <TryLink reviewId={reviewId} kind="country" subject={country} move={tipping.move} />
    ) : (
      "–"
    ),
    then: tipping
      ? `It would ${eligible ? "fail" : "pass"} the screen${tipping.others.length > 0 ? `, with ${knockOnOf(tipping)}` : ""}`
      : `Even a ${eligible ? "fall of 90%" : "rise of 300%"} would not change it`,
  }));
  const ofCompanies = companies.map((call): Row => ({
    key: call.company,
    size: Math.abs(call.move),
    who: <CompanyLink company={call.company} name={call.name} />,
    rank: call.rank,
    now: !call.from.isMember
      ? call.wasMember
        ? "leaves"
        : "stays out"
      : (call.from.segment ?? (call.wasMember ? "stays" : "enters")),
    move: <TryLink reviewId={reviewId} kind={kind} subject={call.company} move={call.move} />,
    then: explainCall(call),
  }));
  return (only ? ofCountries : [...ofCountries.filter(({ size }) => size <= 1500), ...ofCompanies]).sort(
    (a, b) => a.size - b.size,
  );
}
