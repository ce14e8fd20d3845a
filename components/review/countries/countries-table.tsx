import type { ReactNode } from "react";
import type { CountryMove, CountryRow } from "@/lib/queries/revision/countries-view";
import { STATUS_LABELS } from "@/lib/queries/revision/status";
import { percentAgainst, points, threshold } from "@/lib/wording/format";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Badge, type Tone } from "../../ui/badge";
import { Table, Td, Th } from "../../ui/table";
import { CompanyLink } from "../company/company-link";

const EFFECTS: Readonly<Record<CountryMove["effect"], [Tone, string]>> = {
  enters: ["good", "Enters"],
  leaves: ["bad", "Leaves"],
  "kept-out": ["neutral", "Kept out"],
  "kept-in": ["accent", "Kept in"],
};

export function CountriesTable({ rows }: { rows: readonly CountryRow[] }): ReactNode {
  const status = (eligible: boolean): string => (eligible ? "Eligible" : "Not eligible");
  return (
    <Table label="Country screen" stacked className="min-w-4xl">
      <thead>
        <tr>
          <Th>Country</Th>
          <Th numeric>In the trial</Th>
          <Th numeric>Weight</Th>
          <Th>Line</Th>
          <Th numeric>Distance</Th>
          <Th>Before</Th>
          <Th>After</Th>
          <Th>Companies that it moves</Th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.country}>
            <Td phone="title" className="font-medium">
              {row.name}
            </Td>
            <Td numeric label="In the trial">
              {row.companies}
            </Td>
            <Td numeric label="Weight">
              {percentAgainst(row.weight, row.threshold)}
            </Td>
            <Td label="Line" className="whitespace-nowrap tabular-nums">
              <span className="inline-block w-9">{threshold(row.threshold)}</span>{" "}
              <ClauseChip clause={row.clause} />
            </Td>
            <Td numeric label="Distance">
              {points(row.distance)}
            </Td>
            <Td label="Before" className="text-muted">
              {status(row.wasEligible)}
            </Td>
            <Td phone="aside">
              {row.eligible === row.wasEligible ? (
                <span className="text-muted">{status(row.eligible)}</span>
              ) : (
                <Badge tone={row.eligible ? "good" : "bad"}>{status(row.eligible)}</Badge>
              )}
              {row.rulesOnly && (
                <p className="mt-0.5 text-[13px] whitespace-nowrap text-muted">
                  Rules only: {row.rulesOnly.weight}, {STATUS_LABELS[row.rulesOnly.status].toLowerCase()}
                </p>
              )}
            </Td>
            <Td phone="line">
              <CountryMoves moves={row.moves} />
            </Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function CountryMoves({ moves }: { moves: readonly CountryMove[] }): ReactNode {
  return (
    moves.length > 0 && (
      <ul className="space-y-1">
        {moves.map(({ company, name, effect, overridden }) => (
          <li key={company} className="flex items-center gap-2">
            <Badge tone={EFFECTS[effect][0]}>{EFFECTS[effect][1]}</Badge>
            <CompanyLink company={company} name={name} />
            {overridden && <span className="text-[13px] whitespace-nowrap text-muted">by an override</span>}
          </li>
        ))}
      </ul>
    )
  );
}
