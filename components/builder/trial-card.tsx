import type { ReactNode } from "react";
import type { Trial } from "@/lib/queries/builder/trial";
import type { Tried } from "@/lib/queries/builder/try-rules";
import type { Rulebook } from "@/lib/rulebook/rulebook";
import { counted, day, grouped, percent, upperFirst, weight } from "@/lib/wording/format";
import type { Answer } from "../commands/call-server";
import { ProblemList } from "../commands/problem-list";
import { ClauseChip } from "../rulebook/clause-chip";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { cn } from "../ui/cn";
import { ExportScope } from "../ui/export-scope";
import { Notice } from "../ui/notice";
import { Stats } from "../ui/stats";
import { Table, Td, Th } from "../ui/table";

interface TrialCardProps {
  answer?: Answer<Tried>;
  /** False while a newer trial is being worked out. */
  current: boolean;
  /** The choice of data. */
  children: ReactNode;
}

export function TrialCard({ answer, current, children }: TrialCardProps): ReactNode {
  const { mistakes = [], rules, trial, obstacle = answer?.failure } = answer?.value ?? {};
  return (
    <ExportScope mark="WHAT-IF" subjects={[]}>
      <Card
        title="Trial"
        description={
          rules &&
          `${rules.summary}. The next cut-off would be ${day(rules.next.cutOff)}, for changes from ${day(rules.next.effective)}.`
        }
        actions={<span role="status">{!current && <Badge>Working…</Badge>}</span>}
      >
        {children}
        <div
          aria-busy={!current}
          className={cn("space-y-3 border-t p-4 empty:hidden", !current && "saturate-0")}
        >
          {mistakes.length > 0 && (
            <Notice tone="bad" role="alert">
              {mistakes
                .map(
                  ({ line, setting, cause }) =>
                    `${[line && `Line ${line}`, setting].filter(Boolean).join(", ") || "The rules"}: ${cause}`,
                )
                .join("\n")}
            </Notice>
          )}
          {obstacle && (
            <Notice tone="bad" role="alert">
              {obstacle.message}
            </Notice>
          )}
          {obstacle && obstacle.problems.length > 0 && <ProblemList problems={obstacle.problems} />}
          {rules && !trial && !obstacle && (
            <p className="text-muted">
              The rules are sound. Choose a securities file to see the index that they give.
            </p>
          )}
          {rules && trial && <Outcome trial={trial} clauses={rules.clauses} />}
        </div>
      </Card>
    </ExportScope>
  );
}

function Outcome({ trial, clauses }: { trial: Trial; clauses: Rulebook["clauses"] }): ReactNode {
  const { totals, members, limits, leftOut, faults, cautions } = trial;
  if (faults.length > 0)
    return (
      <Notice tone="bad" role="alert">
        {faults.map(upperFirst).join("\n")}
      </Notice>
    );
  const heaviest = members[0]?.weight ?? 1;
  const chip = (clause: string): ReactNode => <ClauseChip clause={clause} text={clauses[clause]} />;
  return (
    <>
      <Stats
        stats={[
          {
            label: "Companies",
            value: grouped(totals.companies),
            note: `of ${grouped(trial.companies)} in the file`,
          },
          { label: "Ten largest", value: percent(trial.topTen, 1) },
          totals.turnover === null
            ? { label: "Turnover", value: "–", note: "No members yet" }
            : {
                label: "One-way turnover",
                value: percent(totals.turnover, 1),
                note: `${totals.additions} in, ${totals.deletions} out`,
              },
        ]}
      />
      {cautions.length > 0 && <Notice tone="caution">{cautions.map(upperFirst).join("\n")}</Notice>}
      {limits.length > 0 && (
        <Table label="Limits" frame={{ className: "rounded-lg border" }}>
          <thead>
            <tr>
              <Th>Limit</Th>
              <Th numeric>Ceiling</Th>
              <Th numeric>Without limits</Th>
              <Th numeric>With them</Th>
            </tr>
          </thead>
          <tbody>
            {limits.map(({ title, clause, ceiling, before, after, holds }) => (
              <tr key={title}>
                <Td>
                  {title} {chip(clause)} {!holds && <Badge tone="bad">Broken</Badge>}
                </Td>
                <Td numeric>{percent(ceiling)}</Td>
                <Td numeric className="text-muted">
                  {percent(before)}
                </Td>
                <Td numeric>{percent(after)}</Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Table label="Members in the trial" frame={{ className: "max-h-96 rounded-lg border" }}>
        <thead>
          <tr>
            <Th numeric>Rank</Th>
            <Th>Company</Th>
            <Th numeric>Weight</Th>
          </tr>
        </thead>
        <tbody>
          {members.map(({ company, name, rank, isNew, weight: part }) => (
            <tr key={company}>
              <Td numeric className="w-14">
                {rank ?? "–"}
              </Td>
              <Td className="wrap-anywhere">
                {name} {isNew && <Badge tone="good">Enters</Badge>}
              </Td>
              <Td numeric className="w-44">
                <span
                  aria-hidden
                  className="mr-2 inline-block h-2 rounded-sm bg-accent"
                  style={{ width: `${(5 * part) / heaviest}rem` }}
                />
                <span className="inline-block w-14">{weight(part)}</span>
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
      {members.length < totals.companies && (
        <p className="text-[13px] text-muted">These are the {grouped(members.length)} heaviest.</p>
      )}
      <ul className="space-y-1 text-[13px] text-muted">
        {leftOut.map(({ clause, count }) => (
          <li key={clause}>
            {counted(count, "company is", "companies are")} left out by rule {chip(clause)}{" "}
            {clauses[clause]?.title}
          </li>
        ))}
      </ul>
    </>
  );
}
