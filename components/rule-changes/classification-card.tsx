import type { ReactNode } from "react";
import { monthsAfter } from "@/lib/market/calendar-date";
import { countryName } from "@/lib/market/country";
import type { WatchedCountry } from "@/lib/queries/rule-changes";
import { statusOf } from "@/lib/rulebook/geography";
import type { Rulebook } from "@/lib/rulebook/rulebook";
import { noticeOf } from "@/lib/wording/format";
import { STATUS_NAMES } from "@/lib/wording/name-cut";
import type { InputOf } from "@/lib/governance/all-commands";
import { FormDialog } from "../commands/form-dialog";
import {
  FOR_THE_RECORD,
  REASON_AND_STATEMENT,
  REASON_FIELD,
  STATEMENT_FIELD,
} from "../commands/reason-field";
import { Signature } from "../ui/signature";
import { ClauseChip } from "../rulebook/clause-chip";
import { Card } from "../ui/card";
import { Row, Rows } from "../ui/rows";

interface ClassificationProps {
  rulebook: Rulebook;
  watched: readonly WatchedCountry[];
  manages: boolean;
  today: string;
}

export function ClassificationCard({ rulebook, watched, manages, today }: ClassificationProps): ReactNode {
  const { id: indexId, reclassification: rule, classification, clauses } = rulebook;
  if (!rule || !classification) return null;
  return (
    <div className="grid items-start gap-5 xl:grid-cols-[3fr_2fr]">
      <Card title="Country classification">
        <dl className="divide-y">
          {Object.entries(classification).map(([status, codes]) => (
            <div key={status} className="grid gap-x-3 px-4 py-2 sm:grid-cols-[10rem_1fr]">
              <dt className="text-muted">{STATUS_NAMES[status]}</dt>
              <dd>{codes.map(countryName).sort().join(", ")}</dd>
            </div>
          ))}
        </dl>
      </Card>
      <Card
        title="Watch list"
        description={
          <>
            A country is listed here before it moves, and a move gets {noticeOf(rule.noticeMonths, "month")}{" "}
            <ClauseChip clause={rule.clause} text={clauses[rule.clause]} />
          </>
        }
        actions={
          manages && (
            <FormDialog
              command="watch-country"
              given={{ indexId }}
              fields={[
                { kind: "text", name: "country", label: "Country", hint: "Its two-letter code, such as GR." },
                {
                  kind: "select",
                  name: "towards",
                  label: "Possible move to",
                  options: Object.entries(STATUS_NAMES),
                },
                ...REASON_AND_STATEMENT,
              ]}
              notice={{ of: "watch-list" }}
              trigger={{ size: "small", children: "Add a country…" }}
              title="Put a country on the watch list"
              description="A notice to the market is made at once."
              confirm="Add it"
              done="On the watch list"
            />
          )
        }
      >
        <Rows none="No country is on it.">
          {watched.map(({ country, towards, reason: why, since }) => {
            const move = `${countryName(country)} from ${STATUS_NAMES[statusOf(rulebook, country) ?? "unclassified"]?.toLowerCase()} to ${STATUS_NAMES[towards]?.toLowerCase()}`;
            return (
              <Row
                key={country}
                actions={
                  manages && (
                    <>
                      <FormDialog
                        command="watch-country"
                        given={{ indexId, country }}
                        fields={REASON_AND_STATEMENT}
                        notice={{ of: "watch-list" }}
                        trigger={{ size: "small", variant: "quiet", children: "Remove…" }}
                        title={`Take ${countryName(country)} off the watch list`}
                        description="A notice to the market is made at once."
                        confirm="Remove it"
                        done="Removed"
                      />
                      <FormDialog
                        command="propose-rule-change"
                        given={{
                          indexId,
                          country,
                          status: towards as InputOf<"propose-rule-change">["status"],
                          title: `Reclassify ${move}`,
                        }}
                        fields={[
                          {
                            kind: "date",
                            name: "effectiveOn",
                            label: "Effective from",
                            hint: "Notice runs from the day that the committee approves it.",
                            initial: monthsAfter(today, rule.noticeMonths + 1),
                          },
                          { ...REASON_FIELD, name: "rationale", hint: FOR_THE_RECORD },
                          STATEMENT_FIELD,
                        ]}
                        trigger={{ size: "small", children: "Propose the move…" }}
                        title={`Reclassify ${move}`}
                        description="It goes to the committee like any change of the rules."
                        confirm="Propose it"
                        done="Proposed"
                      />
                    </>
                  )
                }
              >
                <p className="font-medium">{move}</p>
                <Signature at={since.toISOString()} text={why} />
              </Row>
            );
          })}
        </Rows>
      </Card>
    </div>
  );
}
