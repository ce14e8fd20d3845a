import type { ReactNode } from "react";
import { ASSUMPTION_KEYS, ASSUMPTIONS, readingsOf } from "@/lib/rulebook/assumptions";
import type { Clause, Rulebook } from "@/lib/rulebook/rulebook";
import { listSettings } from "@/lib/wording/explain-rulebook";
import { Badge, type Tone } from "../ui/badge";
import { Card } from "../ui/card";
import { Table, Td, Th } from "../ui/table";
import { ChangeAssumption } from "./change-assumption";
import { ClauseChip } from "./clause-chip";

const TREATMENTS: Readonly<Record<Clause["treatment"], [Tone, string]>> = {
  computed: ["good", "Computed"],
  decision: ["accent", "Recorded decision"],
  input: ["neutral", "Input"],
  "not-covered": ["caution", "Not covered"],
};

export function RulebookView({
  rulebook,
  administers,
}: {
  rulebook: Rulebook;
  administers: boolean;
}): ReactNode {
  const clauses = Object.entries(rulebook.clauses).sort(([a], [b]) =>
    a.localeCompare(b, "en", { numeric: true }),
  );
  return (
    <>
      <div className="grid items-start gap-5 xl:grid-cols-2">
        <Card title="Thresholds" description="The values that the engine applies.">
          <dl className="divide-y">
            {listSettings(rulebook).map(({ title, values, clause }) => (
              <div key={title} className="grid grid-cols-[9rem_1fr_auto] gap-3 px-4 py-2">
                <dt className="text-muted">{title}</dt>
                <dd className="tabular-nums">
                  {values.map((value) => (
                    <div key={value}>{value}</div>
                  ))}
                </dd>
                <dd>
                  <ClauseChip clause={clause} text={rulebook.clauses[clause]} />
                </dd>
              </div>
            ))}
          </dl>
        </Card>
        <Card
          title="Assumptions"
          description="Points that the ground rules leave open. Each is flagged wherever it decides something."
        >
          <ul className="divide-y">
            {ASSUMPTION_KEYS.map((key) => (
              <li key={key} className="flex items-center justify-between gap-4 px-4 py-2.5">
                <div>
                  <p className="font-medium">{ASSUMPTIONS[key].title}</p>
                  <p className="text-muted">{readingsOf(key)[rulebook.assumptions[key]]}</p>
                </div>
                {administers && (
                  <ChangeAssumption
                    indexId={rulebook.id}
                    assumption={key}
                    current={rulebook.assumptions[key]}
                  />
                )}
              </li>
            ))}
          </ul>
        </Card>
      </div>
      <Card title="Clauses" description="In our words. The published ground rules govern.">
        <Table label="Clauses" className="min-w-2xl">
          <thead>
            <tr>
              <Th>Clause</Th>
              <Th>Subject</Th>
              <Th>Summary</Th>
              <Th>Treatment</Th>
            </tr>
          </thead>
          <tbody className="align-top">
            {clauses.map(([clause, { title, summary, treatment }]) => (
              <tr key={clause}>
                <Td className="font-mono text-[13px] whitespace-nowrap">{clause}</Td>
                <Td className="w-64 font-medium">{title}</Td>
                <Td>{summary}</Td>
                <Td>
                  <Badge tone={TREATMENTS[treatment][0]}>{TREATMENTS[treatment][1]}</Badge>
                </Td>
              </tr>
            ))}
          </tbody>
        </Table>
      </Card>
    </>
  );
}
