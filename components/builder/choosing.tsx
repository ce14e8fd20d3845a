import type { ReactNode } from "react";
import { stagePaths } from "@/lib/builder/number-clauses";
import type { Path, RulesText } from "@/lib/builder/rules-text";
import { isFigure } from "@/lib/rulebook/columns";
import { Choice } from "../ui/field";
import { addGroup, ByGroup, columnsFor, measureIn } from "./columns";
import { useEditing, useMistake, type Options } from "./editing";
import { Add, Cell, ClauseFields, Item, Pick, Section, Selected, Setting, Ticked } from "./settings";

const OF_FIGURES: Options = [
  ["above", "is above"],
  ["atLeast", "is at least"],
  ["below", "is below"],
  ["atMost", "is at most"],
];
const OF_TEXT: Options = [
  ["in", "is one of"],
  ["notIn", "is none of"],
];
const OF_FLAGS: Options = [["is", "is"]];
const isListTest = (test: string): boolean => OF_TEXT.some(([other]) => other === test);

function testsFor(rules: RulesText, column: string): Options {
  const measure = measureIn(rules, column);
  return measure === "flag" ? OF_FLAGS : isFigure(measure) || measure === "date" ? OF_FIGURES : OF_TEXT;
}

/** Another index that a section names. */
function OtherIndex({ setting, label, none }: { setting: string; label: string; none: string }): ReactNode {
  const { rules, edit, indices } = useEditing();
  const value = rules.text([setting, "index"]);
  const unchosen = rules.has([setting]) && !value;
  return (
    <>
      <Cell span="half">
        <Pick
          label={label}
          value={unchosen ? "Choose…" : value}
          options={[["", none], ...indices]}
          mistake={useMistake([setting], true)}
          onPick={(index) =>
            edit((next) => (index ? next.set([setting, "index"], index) : next.set([setting], undefined)))
          }
        />
      </Cell>
      {value && <ClauseFields section={[setting]} of={label.toLowerCase()} />}
    </>
  );
}

export function ScreensSection(): ReactNode {
  const { rules } = useEditing();
  const listed = rules
    .keys(["screens"])
    .find((place) => rules.text(["screens", place, "screen"]) === "minimum-free-float");
  const float: Path = listed === undefined ? ["minimumFreeFloat"] : ["screens", listed];
  const [first = "country"] = columnsFor(rules, "test").map(([name]) => name);
  const screens = rules.keys(["where"]);
  return (
    <Section title="Who is eligible">
      <Cell span="half">
        <Setting
          path={[...float, "above"]}
          label="Free float above"
          kind="percent"
          placeholder="No minimum"
        />
      </Cell>
      <ClauseFields section={float} of="free float" />
      <OtherIndex setting="within" label="Only members of" none="Any company in the file" />
      {screens.map((place) => (
        <Screen key={place} path={["where", place]} name={`Screen ${Number(place) + 1}`} />
      ))}
      <Cell span="whole">
        <Add change={(next) => next.set(["where", screens.length], blankScreen(next, first))}>
          Add a screen
        </Add>
      </Cell>
    </Section>
  );
}

function blankScreen(
  rules: RulesText,
  column: string,
  test = testsFor(rules, column)[0]?.[0] ?? "is",
): object {
  return { column, [test]: test === "is" ? false : isListTest(test) ? [] : "" };
}

function Screen({ path, name }: { path: Path; name: string }): ReactNode {
  const { rules, edit } = useEditing();
  const column = rules.text([...path, "column"]);
  const test = String(rules.keys(path).find((key) => key !== "column" && key !== "clause") ?? "");
  const measure = measureIn(rules, column);
  const restart = (next: RulesText, other: string, otherTest?: string): unknown =>
    next.set(path, {
      ...blankScreen(next, other, otherTest),
      clause: next.text([...path, "clause"]) || undefined,
    });
  return (
    <Item name={name} path={path}>
      <Cell>
        <Pick
          label="Column"
          value={column}
          options={columnsFor(rules, "test")}
          mistake={useMistake([...path, "column"])}
          onPick={(other) => edit((next) => restart(next, other))}
        />
      </Cell>
      <Cell>
        <Pick
          label="Test"
          value={test}
          options={testsFor(rules, column)}
          onPick={(other) =>
            edit((next) =>
              isListTest(other) === isListTest(test)
                ? next.rename([...path, test], other)
                : restart(next, column, other),
            )
          }
        />
      </Cell>
      <Cell>
        {measure === "flag" ? (
          <Selected
            path={[...path, test]}
            label="Value"
            options={[
              ["true", "Yes"],
              ["false", "No"],
            ]}
          />
        ) : (
          <Setting
            path={[...path, test]}
            label={isListTest(test) ? "Values, with commas" : "Value"}
            kind={measure === "fraction" ? "percent" : "text"}
            several={isListTest(test)}
            needed
          />
        )}
      </Cell>
      <ClauseFields section={path} of={name.toLowerCase()} />
    </Item>
  );
}

export function SelectionSection(): ReactNode {
  const { rules, edit } = useEditing();
  const stages = stagePaths(rules);
  const takesAll = !rules.has(["selection"]) || rules.has(["selection", "everyEligible"]);
  const last = stages.at(-1);
  return (
    <Section title="Who is chosen">
      <Cell span="half">
        <Pick
          label="The index holds"
          value={last ? "count" : takesAll ? "all" : "As the YAML says"}
          options={[
            ["count", "A fixed number, by rank"],
            ["all", "Every eligible company"],
          ]}
          onPick={(method) =>
            edit((next) => next.set(["selection"], method === "count" ? { count: 50 } : undefined))
          }
        />
      </Cell>
      {last && <OtherIndex setting="below" label="Leave out the members of" none="No other index" />}
      {stages.map((stage, place) =>
        stages.length > 1 ? (
          <Item key={place} name={`Stage ${place + 1}`} path={stage}>
            <Stage path={stage} />
          </Item>
        ) : (
          <Stage key={place} path={stage} />
        ),
      )}
      {last && (
        <>
          <div className="col-span-full flex flex-wrap gap-2">
            <Add change={(next) => addGroup(next, [...last, "perGroup"], 10)}>
              Limit the number in a group
            </Add>
            <Add
              change={(next) =>
                next.enlist(["selection"]).set(["selection", stages.length], {
                  count: Math.ceil(Number(next.text(["selection", stages.length - 1, "count"])) / 2) || 25,
                })
              }
            >
              Rank them again
            </Add>
          </div>
          <Cell span="whole">
            <Choice
              type="checkbox"
              label="Fill a vacancy on the same day"
              hint="The best-ranked company outside joins. Otherwise the place waits for the next review."
              checked={rules.has(["replace"])}
              onChange={({ target }) =>
                edit((next) => next.set(["replace"], target.checked ? { with: "next-ranked" } : undefined))
              }
            />
          </Cell>
          <ClauseFields section={["replace"]} of="vacancies" />
        </>
      )}
    </Section>
  );
}

function Stage({ path }: { path: Path }): ReactNode {
  const { rules } = useEditing();
  return (
    <>
      <Cell>
        <Setting path={[...path, "count"]} label="Number of companies" kind="count" needed />
      </Cell>
      <Cell>
        <Setting path={[...path, "enterAt"]} label="Enters at rank" kind="count" placeholder="No buffer" />
      </Cell>
      <Cell>
        <Setting path={[...path, "exitAt"]} label="Leaves at rank" kind="count" placeholder="No buffer" />
      </Cell>
      <Cell span="half">
        <Selected
          path={[...path, "by"]}
          label="Ranked by"
          options={columnsFor(rules, "figure")}
          usual="full_cap"
        />
      </Cell>
      <div className="self-end pb-2 sm:col-span-3">
        <Ticked path={[...path, "lowestFirst"]} label="Lowest first" />
      </div>
      <ByGroup
        path={[...path, "perGroup"]}
        name="Group limit"
        label="At most so many companies"
        kind="count"
      />
      <ClauseFields section={path} of="the ranking" />
    </>
  );
}
