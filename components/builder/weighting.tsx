import type { ReactNode } from "react";
import type { RulesText } from "@/lib/builder/rules-text";
import { idFor } from "@/lib/builder/templates";
import { addGroup, ByGroup, columnsFor } from "./columns";
import { useEditing, useMistake, type Options } from "./editing";
import { Add, Cell, ClauseFields, Item, Pick, Section, Selected, Setting, Ticked } from "./settings";

export function WeightingSection(): ReactNode {
  const { rules, edit } = useEditing();
  const by = rules.text(["weighting", "by"]) || "float_cap";
  const figures = columnsFor(rules, "figure");
  const isOwn = !["float_cap", "full_cap", "equal"].includes(by);
  function weighBy(next: RulesText, column: string): void {
    next.set(["weighting", "by"], column);
    for (const key of ["times", "inverse"]) next.set(["weighting", key], undefined);
  }
  return (
    <Section title="Weights">
      <Cell span="half">
        <Pick
          label="In proportion to"
          value={by}
          options={[...figures, ["equal", "Nothing: equal weights"]]}
          mistake={useMistake(["weighting", "by"])}
          onPick={(column) => edit((next) => weighBy(next, column))}
        />
      </Cell>
      {isOwn && (
        <>
          <Cell span="half">
            <Selected
              path={["weighting", "times"]}
              label="Multiplied by"
              options={[["", "Nothing"], ...figures]}
            />
          </Cell>
          <Cell span="whole">
            <Ticked
              path={["weighting", "inverse"]}
              label="Inversely"
              hint="The lower its figure, the more a company weighs."
            />
          </Cell>
        </>
      )}
      <ClauseFields section={["weighting"]} of="weights" />
    </Section>
  );
}

/** Each limit on several companies together, with the settings that it starts from. */
const JOINT: Readonly<Record<string, { label: string; start: object }>> = {
  groups: { label: "A ceiling for each group", start: { groups: { country: "30%" } } },
  largest: { label: "The largest few together", start: { largest: { count: 5, total: "55%" } } },
  blend: {
    label: "Heavy companies: blend (10/40)",
    start: { concentration: { method: "blend", above: "4.5%", total: "38%" } },
  },
  scale: {
    label: "Heavy companies: scale them down",
    start: { concentration: { method: "scale", above: "4.8%", total: "50%", to: "45%", others: "4.5%" } },
  },
  "scale-in-order": {
    label: "Heavy companies: scale, keeping the order",
    start: { concentration: { method: "scale-in-order", above: "4.5%", total: "48%", to: "40%" } },
  },
  "cut-one": {
    label: "Heavy companies: cut one at a time",
    start: { concentration: { method: "cut-one", above: "4.8%", total: "50%", others: "4.5%" } },
  },
};
const JOINT_OPTIONS: Options = [
  ["", "None"],
  ...Object.entries(JOINT).map(([key, { label }]) => [key, label] as const),
];
const OF_THE_HEAVY = {
  above: "Heavy means above",
  total: "Together at most",
  to: "Scaled to",
  others: "The rest at most",
};

function chooseJoint(rules: RulesText, joint: string): void {
  for (const key of ["groups", "largest", "concentration"]) rules.set(["capping", key], undefined);
  for (const [key, value] of Object.entries(JOINT[joint]?.start ?? {})) rules.set(["capping", key], value);
}

export function LimitsSection(): ReactNode {
  const { rules, edit } = useEditing();
  const joint =
    ["groups", "largest"].find((key) => rules.has(["capping", key])) ??
    rules.text(["capping", "concentration", "method"]);
  return (
    <Section title="Limits on weights">
      <Cell>
        <Setting
          path={["capping", "company"]}
          label="One company at most"
          kind="percent"
          placeholder="No cap"
        />
      </Cell>
      <Cell>
        <Setting
          path={["capping", "trigger"]}
          label="Only once one is above"
          kind="percent"
          placeholder="Always"
        />
      </Cell>
      <Cell>
        <Setting
          path={["capping", "ranks"]}
          label="The largest may reach"
          kind="percent"
          several
          placeholder="The same"
        />
      </Cell>
      <Cell span="whole">
        <Pick
          label="Limit on several companies together"
          value={joint}
          options={JOINT_OPTIONS}
          onPick={(chosen) => edit((next) => chooseJoint(next, chosen))}
        />
      </Cell>
      {joint === "largest" && (
        <>
          <Cell span="half">
            <Setting path={["capping", "largest", "count"]} label="How many" kind="count" needed />
          </Cell>
          <Cell span="half">
            <Setting path={["capping", "largest", "total"]} label="Together at most" kind="percent" needed />
          </Cell>
        </>
      )}
      {Object.entries(OF_THE_HEAVY).map(
        ([key, label]) =>
          rules.has(["capping", "concentration", key]) && (
            <Cell key={key} span="half">
              <Setting path={["capping", "concentration", key]} label={label} kind="percent" needed />
            </Cell>
          ),
      )}
      <ByGroup path={["capping", "groups"]} name="Group ceiling" label="Together at most" kind="percent" />
      {joint === "groups" && (
        <Cell span="whole">
          <Add change={(next) => addGroup(next, ["capping", "groups"], "25%")}>Add a kind of group</Add>
        </Cell>
      )}
      <ClauseFields section={["capping"]} of="limits" />
    </Section>
  );
}

/** A launched index keeps the ones that it has, because each has levels of its own. */
export function OtherWeightingsSection({ launched }: { launched: boolean }): ReactNode {
  const { rules } = useEditing();
  const places = rules.keys(["weightings"]);
  if (launched && places.length === 0) return null;
  const name = `${rules.text(["name"])} Equal Weight${places.length > 0 ? ` ${places.length + 1}` : ""}`;
  return (
    <Section title="Other weightings of the same members">
      {places.map((place) => (
        <OtherWeighting key={place} place={Number(place)} launched={launched} />
      ))}
      {!launched && (
        <p className="col-span-full flex flex-wrap items-center gap-3 text-[13px] text-muted">
          <Add
            change={(next) =>
              next.set(["weightings", places.length], { id: idFor(name), name, weighting: { by: "equal" } })
            }
          >
            Add a weighting
          </Add>
          Each is an index with its own files and levels, which this one’s reviews and votes decide.
        </p>
      )}
    </Section>
  );
}

function OtherWeighting({ place, launched }: { place: number; launched: boolean }): ReactNode {
  const { rules, edit } = useEditing();
  const path = ["weightings", place];
  const base = [...path, "weighting"];
  return (
    <Item name={`Weighting ${place + 2}`} path={path}>
      <Cell span={launched ? "whole" : "half"}>
        <Setting path={[...path, "name"]} label="Its name" />
      </Cell>
      {!launched && (
        <Cell span="half">
          <Setting path={[...path, "id"]} label="Its id" needed />
        </Cell>
      )}
      <Cell span="half">
        <Pick
          label="Its weights go by"
          value={rules.text(base) || rules.text([...base, "by"]) || "float_cap"}
          options={[...columnsFor(rules, "figure"), ["equal", "Nothing: equal weights"]]}
          mistake={useMistake(base, true)}
          onPick={(by) => edit((next) => next.set(base, { by }))}
        />
      </Cell>
      <Cell span="half">
        <Setting
          path={[...path, "capping", "company"]}
          label="Its company cap"
          kind="percent"
          placeholder="No cap"
        />
      </Cell>
      <ClauseFields section={path} of="this weighting" />
    </Item>
  );
}
