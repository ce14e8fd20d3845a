import type { ReactNode } from "react";
import { assumedIn, ASSUMPTIONS, readingIn, readingsOf } from "@/lib/rulebook/assumptions";
import { clausesInOrder } from "@/lib/rulebook/clause-order";
import { powersOf } from "@/lib/rulebook/powers";
import type { Rulebook } from "@/lib/rulebook/rulebook";
import { assumedValue, listSettings } from "@/lib/wording/explain-rulebook";
import { POWER_TITLES, powerLimits } from "@/lib/wording/explain-ruling";
import { RULE_TITLES } from "@/lib/wording/rule-titles";
import { Card } from "../ui/card";
import { Row, Rows } from "../ui/rows";
import { ChangeAssumption } from "./change-assumption";
import { ClauseChip } from "./clause-chip";
import { ClausesCard } from "./clauses-card";

const SHOWN_OPEN_UP_TO = 12;

export function RulebookView({
  rulebook,
  administers,
}: {
  rulebook: Rulebook;
  administers: boolean;
}): ReactNode {
  const assumed = [
    ...assumedIn(rulebook.assumptions).map((key) => {
      const [readings, current] = [readingsOf(key), readingIn(rulebook.assumptions, key)];
      return { assumption: key, title: ASSUMPTIONS[key].title, current, readings, text: readings[current] };
    }),
    ...Object.entries(rulebook.assumedValues ?? {}).map(([path, { title }]) => {
      const current = assumedValue(rulebook, path);
      return { assumption: path, title, current, readings: undefined, text: current };
    }),
  ];
  return (
    <>
      <div className="grid items-start gap-5 xl:grid-cols-[3fr_2fr]">
        <Card title="Thresholds" description="The values that the engine applies.">
          <dl className="divide-y">
            {listSettings(rulebook).map(({ title, values, clause }) => {
              // The page has the classification in a card of its own.
              const shown =
                rulebook.reclassification && title === RULE_TITLES.nationality
                  ? ["Any classified country"]
                  : values;
              const lines = shown.map((value) => <div key={value}>{value}</div>);
              return (
                <div key={title} className="grid gap-x-3 px-4 py-2 sm:grid-cols-[9rem_1fr_auto]">
                  <dt className="text-muted">{title}</dt>
                  <dd className="tabular-nums">
                    {values.length > SHOWN_OPEN_UP_TO ? (
                      <details>
                        <summary>{values.length} entries</summary>
                        {lines}
                      </details>
                    ) : (
                      lines
                    )}
                  </dd>
                  <dd>
                    <ClauseChip clause={clause} text={rulebook.clauses[clause]} />
                  </dd>
                </div>
              );
            })}
          </dl>
        </Card>
        <Card
          title="Assumptions"
          description="Points that the ground rules leave open. Each is marked wherever it decides something."
        >
          <ul className="divide-y">
            {assumed.map(({ text, ...point }) => (
              <li key={point.assumption} className="flex items-center justify-between gap-4 px-4 py-2.5">
                <div>
                  <p className="font-medium">{point.title}</p>
                  <p className="text-muted">{text}</p>
                </div>
                {administers && <ChangeAssumption indexId={rulebook.id} {...point} />}
              </li>
            ))}
          </ul>
        </Card>
      </div>
      <Card title="Discretion" description="What the rules let people decide, and within what limits.">
        <Rows>
          {powersOf(rulebook).map((power) => (
            <Row key={power.power}>
              <p className="font-medium">
                {POWER_TITLES[power.power]}{" "}
                <ClauseChip clause={power.clause} text={rulebook.clauses[power.clause]} />
              </p>
              <p className="text-muted">{powerLimits(power)}</p>
            </Row>
          ))}
        </Rows>
      </Card>
      <ClausesCard restated={rulebook.source !== null} clauses={clausesInOrder(rulebook.clauses)} />
    </>
  );
}
