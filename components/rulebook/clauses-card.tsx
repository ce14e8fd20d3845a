"use client";

import type { ReactNode } from "react";
import type { Clause } from "@/lib/rulebook/rulebook";
import { TREATMENT_LABELS } from "@/lib/wording/treatments";
import { Badge, type Tone } from "../ui/badge";
import { Card } from "../ui/card";
import { Table, Td, Th } from "../ui/table";
import { useFilter } from "../ui/use-filter";
import { useSearch } from "../ui/use-search";

const TONES: Readonly<Record<Clause["treatment"], Tone>> = {
  computed: "good",
  decision: "accent",
  input: "neutral",
  "not-covered": "caution",
};

export function ClausesCard({
  clauses,
  restated,
}: {
  /** They sum up somebody else's. */
  restated: boolean;
  clauses: readonly [string, Clause][];
}): ReactNode {
  const { wanted, box } = useSearch("Search the clauses", "Number or words");
  const { value, select } = useFilter("Treatment", "treatment", [
    ["", `All ${clauses.length}`],
    ...Object.entries(TREATMENT_LABELS).map(
      ([treatment, label]) =>
        [
          treatment,
          `${label} (${clauses.filter(([, clause]) => clause.treatment === treatment).length})`,
        ] as const,
    ),
  ]);
  const shown = clauses.filter(
    ([number, { title, summary, treatment }]) =>
      (value === "" || value === treatment) && `${number} ${title} ${summary}`.toLowerCase().includes(wanted),
  );
  return (
    <Card
      title="Clauses"
      description={restated && "In our words. The published ground rules govern."}
      actions={
        <>
          {box}
          {select}
        </>
      }
    >
      <Table id="clauses" label="Clauses" className="min-w-2xl">
        <thead>
          <tr>
            <Th>Clause</Th>
            <Th>Subject</Th>
            <Th>Summary</Th>
            <Th>Treatment</Th>
          </tr>
        </thead>
        <tbody className="align-top">
          {shown.map(([clause, { title, summary, treatment }]) => (
            <tr key={clause}>
              <Td className="w-28 font-mono text-[13px] whitespace-nowrap">{clause}</Td>
              <Td className="w-64 font-medium">{title}</Td>
              <Td>{summary}</Td>
              <Td className="w-40">
                <Badge tone={TONES[treatment]}>{TREATMENT_LABELS[treatment]}</Badge>
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
      {shown.length === 0 && <p className="px-4 py-6 text-center text-muted">No clause matches.</p>}
    </Card>
  );
}
