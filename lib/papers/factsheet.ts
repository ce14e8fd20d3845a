import type { BuiltFile } from "../exports/review-files";
import { derive } from "../governance/derive";
import type { Workspace } from "../governance/workspace";
import { VARIANTS } from "../levels/series";
import type { IndexProfile, Members, Performance } from "../queries/audience/index-profile";
import { currencyName, day, monthName, weight } from "../wording/format";
import { describeMembers, headlines, RETURNS_NOTE } from "../wording/index-profile";
import { change, VARIANT_NAMES } from "../wording/levels";
import { table } from "./pack-parts";
import type { Block } from "./pdf/paper";
import { printPaper } from "./print-papers";

const COUNTRIES = 10;
/** So many fit on the first page. */
const REVIEWS = 3;

/** An index on a sheet. It is dated by the day, so that it is printed once however many ask for it. */
export async function factsheetFile(workspace: Workspace, profile: IndexProfile): Promise<BuiltFile> {
  const { id, name, today } = profile;
  return {
    name: `${workspace.demo ? "made-up-" : ""}${id}-${today}-factsheet.pdf`,
    bytes: await derive(workspace, printPaper, {
      title: `${name}: factsheet`,
      marks: workspace.demo ? ["MADE-UP DATA"] : [],
      reference: `${id}, as published by ${day(today)}`,
      dated: `${today}T00:00:00.000Z`,
      blocks: factsheet(profile),
    }),
  };
}

function factsheet(profile: IndexProfile): Block[] {
  const { name, description, retiredFrom, performance, members, rules, reviews } = profile;
  const stats = headlines(profile);
  const calendar = table(
    { Review: 1, "Cut-off": 1, "Prices for the weights": 1, "In effect from": 1 },
    reviews
      .slice(0, REVIEWS)
      .map(({ month, cutOff, capping, effective }) => [
        monthName(month),
        day(cutOff),
        day(capping ?? cutOff),
        day(effective),
      ]),
  );
  const settings = table(
    { Rule: 9, Subject: 24, Terms: 67 },
    rules.map(({ clause, title, values }) => [clause, title, values.join("\n")]),
  );
  return [
    { kind: "kicker", text: "Factsheet" },
    { kind: "title", text: name },
    { kind: "text", text: description },
    ...(retiredFrom
      ? [{ kind: "heading", text: `The index is retired from ${day(retiredFrom)}.` } as const]
      : []),
    ...(stats.length > 0 ? [{ kind: "stats", stats } as const] : []),
    ...(performance
      ? performanceBlocks(performance)
      : [{ kind: "note", text: "No level has been published yet." } as const]),
    ...(members ? memberBlocks(members) : []),
    ...(reviews.length > 0 ? [{ kind: "section", text: "Coming reviews" } as const, calendar] : []),
    { kind: "section", text: "Rules in brief" },
    settings,
  ];
}

function performanceBlocks({ currency, history, importedTo, returns }: Performance): Block[] {
  const imported = importedTo ? ` Up to ${day(importedTo)}, the levels are another system's.` : "";
  const points = history.map(({ date, value }) => ({ label: day(date), value }));
  const figures = table(
    { Return: 1.2, ...Object.fromEntries(returns.map(({ period }) => [`#${period}`, 1])) },
    VARIANTS.map((variant) => [
      VARIANT_NAMES[variant],
      ...returns.map(({ by: { [variant]: figure } }) => (figure === null ? "–" : change(figure))),
    ]),
  );
  if (points.length < 2) return [];
  return [
    { kind: "section", text: "Performance" },
    { kind: "lead", text: `${VARIANT_NAMES.capital}, in ${currencyName(currency)}.${imported}` },
    { kind: "trend", points },
    ...(returns.length > 0 ? [figures, { kind: "note", text: RETURNS_NOTE } as const] : []),
  ];
}

function memberBlocks(members: Members): Block[] {
  const { largest, countries } = members;
  const bars = (rows: { name: string; weight: number; country?: string }[]): Block => ({
    kind: "bars",
    rows: rows.map(({ name, weight: value, country = "" }) => ({
      label: name,
      bars: [{ value, tone: "accent" }],
      figure: weight(value),
      note: countries.length > 1 ? country : "",
    })),
  });
  const rest = countries.slice(COUNTRIES).reduce((sum, country) => sum + country.weight, 0);
  const byCountry = [
    ...countries.slice(0, COUNTRIES),
    ...(rest > 0 ? [{ name: "All others", weight: rest }] : []),
  ];
  return [
    { kind: "section", text: "Largest constituents" },
    { kind: "lead", text: describeMembers(members) },
    bars(largest),
    ...(countries.length > 1 ? [{ kind: "heading", text: "By country" } as const, bars(byCountry)] : []),
  ];
}
