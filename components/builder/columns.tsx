import type { ReactNode } from "react";
import type { Path, RulesText } from "@/lib/builder/rules-text";
import { isFigure } from "@/lib/rulebook/columns";
import { BUILT_IN_COLUMNS, type Measure } from "@/lib/rulebook/built-in-columns";
import { useEditing, useMistake, type Options } from "./editing";
import { Add, Cell, Item, Pick, Section, Selected, Setting, Typed } from "./settings";

const LABELS: Readonly<Record<string, string>> = {
  full_cap: "Full market cap",
  float_cap: "Investable market cap",
  free_float: "Free float",
  country: "Country",
  icb_industry: "ICB industry",
  icb_supersector: "ICB supersector",
  icb_sector: "ICB sector",
};
const KINDS: Options = [
  ["number", "A number"],
  ["fraction", "A percentage"],
  ["text", "Text"],
  ["flag", "Yes or no"],
];

const ownColumns = (rules: RulesText): [string, Measure][] =>
  rules.keys(["columns"]).map((name) => [String(name), rules.text(["columns", name]) as Measure]);

export function measureIn(rules: RulesText, column: string): Measure | undefined {
  return new Map([...Object.entries(BUILT_IN_COLUMNS), ...ownColumns(rules)]).get(column);
}

/** The user's own come first. Only a screen is offered every built-in one. */
export function columnsFor(rules: RulesText, use: "test" | "figure" | "group"): Options {
  const builtIn = Object.entries(BUILT_IN_COLUMNS).filter(([name]) => use === "test" || name in LABELS);
  return [...new Map([...ownColumns(rules), ...builtIn])]
    .filter(([, measure]) => use === "test" || isFigure(measure) === (use === "figure"))
    .map(([name]) => [name, LABELS[name] ?? name]);
}

export function ColumnsSection(): ReactNode {
  const { rules } = useEditing();
  const names = rules.keys(["columns"]);
  const fresh = [...Array(names.length + 1).keys()]
    .map((place) => `column_${place + 1}`)
    .find((name) => !names.includes(name));
  return (
    <Section title="Your own columns">
      {names.map((name, place) => (
        <OwnColumn key={place} path={["columns", name]} place={place} />
      ))}
      <p className="col-span-full flex flex-wrap items-center gap-3 text-[13px] text-muted">
        <Add change={(next) => next.set(["columns", fresh ?? ""], "number")}>Add a column</Add>A column of
        your securities file, such as a rating or a yield, that rules can then use.
      </p>
    </Section>
  );
}

function OwnColumn({ path, place }: { path: Path; place: number }): ReactNode {
  const { edit } = useEditing();
  return (
    <Item name={`Column ${place + 1}`} path={path}>
      <Cell span="half">
        <Typed
          label="Header in the file"
          value={String(path.at(-1))}
          mistake={useMistake(path)}
          onType={(typed) => typed && edit((next) => renameColumn(next, String(path.at(-1)), typed))}
        />
      </Cell>
      <Cell span="half">
        <Selected path={path} label="It holds" options={KINDS} />
      </Cell>
    </Item>
  );
}

/** The rules that use it follow it. */
function renameColumn(rules: RulesText, from: string, to: string): void {
  if (rules.has(["columns", to])) return;
  const stages: Path[] = [["selection"], ...rules.keys(["selection"]).map((place) => ["selection", place])];
  const uses: Path[] = [
    ...rules.keys(["where"]).map((place) => ["where", place, "column"]),
    ...stages.map((stage) => [...stage, "by"]),
    ["weighting", "by"],
    ["weighting", "times"],
  ];
  for (const use of uses) if (rules.text(use) === from) rules.set(use, to);
  for (const around of [["columns"], ["capping", "groups"], ...stages.map((stage) => [...stage, "perGroup"])])
    rules.rename([...around, from], to);
}

/** A figure for each value of some columns, such as a ceiling for each country. */
export function ByGroup({
  path,
  name,
  label,
  kind,
}: {
  path: Path;
  name: string;
  label: string;
  kind: "count" | "percent";
}): ReactNode {
  const { rules, edit } = useEditing();
  return rules
    .keys(path)
    .filter((column) => column !== "clause")
    .map((column, place) => (
      <Item key={place} name={`${name} ${place + 1}`} path={[...path, column]}>
        <Cell span="half">
          <Pick
            label="For each"
            value={String(column)}
            options={columnsFor(rules, "group")}
            onPick={(other) => edit((next) => next.rename([...path, column], other))}
          />
        </Cell>
        <Cell span="half">
          <Setting path={[...path, column]} label={label} kind={kind} needed />
        </Cell>
      </Item>
    ));
}

export function addGroup(rules: RulesText, path: Path, value: unknown): void {
  const [column] = columnsFor(rules, "group").find(([name]) => !rules.has([...path, name])) ?? [];
  if (column) rules.set([...path, column], value);
}
