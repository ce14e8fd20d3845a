import type { ReactNode } from "react";
import { VARIANTS } from "@/lib/levels/series";
import type { IndexProfile, Members, Performance } from "@/lib/queries/audience/index-profile";
import { currencyName, day, monthName, weight, zoneName } from "@/lib/wording/format";
import { describeMembers, headlines, RETURNS_NOTE } from "@/lib/wording/index-profile";
import { change, VARIANT_NAMES } from "@/lib/wording/levels";
import { DayChart } from "../levels/day-chart";
import { Card } from "../ui/card";
import { Notice } from "../ui/notice";
import { Row, Rows } from "../ui/rows";
import { Stats } from "../ui/stats";
import { Table, Td, Th } from "../ui/table";

export function Headlines({ profile }: { profile: IndexProfile }): ReactNode {
  const stats = headlines(profile);
  return (
    <>
      {stats.length > 0 && <Stats stats={stats} />}
      {!profile.performance && <Notice>No level has been published yet.</Notice>}
    </>
  );
}

export function PerformanceCard({
  performance,
  actions,
}: {
  performance: Performance;
  actions?: ReactNode;
}): ReactNode {
  const { currency, history, importedTo, returns } = performance;
  return (
    <Card
      title="Performance"
      description={`In ${currencyName(currency)}. ${RETURNS_NOTE}`}
      actions={actions}
      exportable={false}
    >
      <DayChart
        label="The level at each close"
        dates={history.map(({ date }) => date)}
        lines={[{ name: VARIANT_NAMES.capital, values: history.map(({ value }) => value) }]}
        importedTo={importedTo}
        height={240}
      />
      {returns.length > 0 && (
        <Table label="Returns" frame={{ className: "border-t" }}>
          <thead>
            <tr>
              <Th>Period</Th>
              {VARIANTS.map((variant) => (
                <Th key={variant} numeric className="whitespace-normal">
                  {VARIANT_NAMES[variant]}
                </Th>
              ))}
            </tr>
          </thead>
          <tbody>
            {returns.map(({ period, by }) => (
              <tr key={period}>
                <Td>{period}</Td>
                {VARIANTS.map((variant) => (
                  <Td key={variant} numeric>
                    {by[variant] === null ? "–" : change(by[variant])}
                  </Td>
                ))}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </Card>
  );
}

function MembersCard({ members }: { members: Members }): ReactNode {
  const mixed = members.countries.length > 1;
  return (
    <Card title="Largest constituents" description={describeMembers(members)} exportable={false}>
      <Table label="Largest constituents">
        <thead>
          <tr>
            <Th>Name</Th>
            {mixed && <Th>Country</Th>}
            <Th numeric>Weight</Th>
          </tr>
        </thead>
        <tbody>
          {members.largest.map((line) => (
            <tr key={line.id}>
              <Td className="font-medium wrap-anywhere">{line.name}</Td>
              {mixed && <Td className="text-muted">{line.country}</Td>}
              <Td numeric>{weight(line.weight)}</Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}

export function MembersAndCalendar({
  profile: { members, reviews, zone },
}: {
  profile: IndexProfile;
}): ReactNode {
  return (
    <div className="grid items-start gap-5 md:auto-cols-fr md:grid-flow-col">
      {members && <MembersCard members={members} />}
      <Card title="Coming reviews" description={`The days are in ${zoneName(zone)}.`}>
        <Rows none="No more reviews will be held.">
          {reviews.map(({ month, cutOff, capping, effective }) => (
            <Row key={month}>
              <p className="font-medium">{monthName(month)}</p>
              <dl className="grid grid-cols-[1fr_auto] gap-x-4 text-[13px] [&_dd]:text-right [&_dd]:tabular-nums [&_dt]:text-muted">
                <dt>Cut-off</dt>
                <dd>{day(cutOff)}</dd>
                <dt>Prices for the weights</dt>
                <dd>{day(capping ?? cutOff)}</dd>
                <dt>In effect from the open</dt>
                <dd>{day(effective)}</dd>
              </dl>
            </Row>
          ))}
        </Rows>
      </Card>
    </div>
  );
}

export function RulesCard({ profile: { rules } }: { profile: IndexProfile }): ReactNode {
  return (
    <Card title="Rules in brief" description="As in force today. The methodology has every clause.">
      <dl className="divide-y">
        {rules.map(({ title, clause, values }, place) => (
          <div key={place} className="gap-x-6 px-4 py-2 sm:grid sm:grid-cols-[16rem_1fr]">
            <dt className="font-medium">
              {title} <span className="ml-1 text-[13px] font-normal text-muted">{clause}</span>
            </dt>
            <dd className="wrap-anywhere whitespace-pre-line">{values.join("\n")}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
