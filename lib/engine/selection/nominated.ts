import { groupBy } from "../../market/group-by";
import type { Line } from "../../market/line";
import type { Nominated, Rulebook } from "../../rulebook/rulebook";
import type { Company } from "../group-companies";
import type { Finding } from "../review-result";
import { foldSection } from "../screens/market-section";
import type { LinePlace, Placement, Selected } from "./placement";
import { rankCompanies } from "./rank-companies";

type Exchange = Nominated["exchanges"][number];

/** Each exchange's list replaces its members. One that has sent no list keeps those it has. */
export function selectNominated(
  companies: readonly Company[],
  { exchanges, clauses }: Nominated,
  { assumptions }: Rulebook,
): Selected {
  const eligible = companies.filter((company) => company.eligible);
  const sentList = new Set(
    eligible
      .flatMap(({ holdable }) => holdable.filter(({ line }) => line.nominated))
      .map(({ line }) => exchangeOf({ exchanges }, line)),
  );

  const placements = rankCompanies(eligible, assumptions, clauses.chosen).map(
    ({ company, rank }): Placement => {
      const lines = company.holdable.map(({ line, member }): [string, LinePlace] => {
        const exchange = exchangeOf({ exchanges }, line);
        const listed = sentList.has(exchange);
        const held = exchange !== undefined && (listed ? line.nominated === true : member !== undefined);
        const verdict = {
          kind: "nominated",
          clause: clauses.chosen,
          exchange: exchange?.name ?? line.listedIn,
          chosen: listed ? held : null,
        } as const;
        return [line.id, { held, segment: null, verdict, evidence: [] }];
      });
      const [, lead] = lines.find(([, { held }]) => held) ?? (lines[0] as [string, LinePlace]);
      return {
        company,
        rank,
        isMember: lead.held,
        segment: null,
        verdict: lead.verdict,
        evidence: [],
        lines: new Map(lines),
      };
    },
  );

  const held = placements.flatMap(({ company, lines }) =>
    company.holdable.filter(({ line }) => lines?.get(line.id)?.held),
  );
  const byExchange = groupBy(held, ({ line }) => exchangeOf({ exchanges }, line));
  const findings = exchanges.flatMap((exchange): Finding[] => {
    const chosen = new Set(byExchange.get(exchange)?.map(({ line }) => line.company)).size;
    const { name, count } = exchange;
    return chosen === count
      ? []
      : [{ kind: "exchange-count", severity: "note", clause: clauses.count, exchange: name, chosen, count }];
  });
  return { placements, findings };
}

export function exchangeOf(
  { exchanges }: Pick<Nominated, "exchanges">,
  { listedIn, market = "" }: Pick<Line, "listedIn" | "market">,
): Exchange | undefined {
  return exchanges.find(
    ({ country, sections }) =>
      country === listedIn && (sections?.map(foldSection).includes(foldSection(market)) ?? true),
  );
}
