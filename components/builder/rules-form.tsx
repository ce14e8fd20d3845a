import { useId, type ReactNode } from "react";
import { idFor } from "@/lib/builder/templates";
import { together } from "@/lib/wording/format";
import { ColumnsSection } from "./columns";
import { ScreensSection, SelectionSection } from "./choosing";
import { useEditing, useMistake } from "./editing";
import { Cell, ClauseFields, Section, Setting, Typed } from "./settings";
import { LimitsSection, OtherWeightingsSection, WeightingSection } from "./weighting";

const IN_THE_FORM =
  "id name currency zone calendar columns where within minimumFreeFloat selection below replace weighting capping weightings cites clauses".split(
    " ",
  );

/** `launched` is for an index whose id and zone are fixed. */
export function RulesForm({ launched }: { launched: boolean }): ReactNode {
  const { rules } = useEditing();
  const others = rules
    .keys([])
    .filter(
      (key) => !IN_THE_FORM.includes(String(key)) && (rules.text([key]) || rules.keys([key]).length > 0),
    );
  return (
    <div className="divide-y">
      <NameSection launched={launched} />
      <ColumnsSection />
      <ScreensSection />
      <SelectionSection />
      <WeightingSection />
      <LimitsSection />
      <OtherWeightingsSection launched={launched} />
      <CalendarSection />
      {others.length > 0 && (
        <p className="px-4 py-3 text-[13px] text-muted">
          These apply too, and are edited in the YAML: {together(others.map(String))}.
        </p>
      )}
    </div>
  );
}

function NameSection({ launched }: { launched: boolean }): ReactNode {
  const { rules, edit } = useEditing();
  const name = rules.text(["name"]);
  const follows = !launched && rules.text(["id"]) === idFor(name);
  return (
    <Section title="The index">
      <Cell span={launched ? "whole" : "half"}>
        <Typed
          label="Name"
          value={name}
          mistake={useMistake(["name"])}
          onType={(typed) =>
            edit((next) => (follows ? next.set(["id"], idFor(typed)) : next).set(["name"], typed))
          }
        />
      </Cell>
      {!launched && (
        <>
          <Cell span="half">
            <Setting
              path={["id"]}
              label="Id"
              needed
              hint="It names the files, and cannot change after the launch."
            />
          </Cell>
          <Cell span="half">
            <Setting path={["currency"]} label="Home currency" placeholder="USD" />
          </Cell>
          <Cell span="half">
            <Setting path={["zone"]} label="Time zone" placeholder="Such as Europe/London" />
          </Cell>
        </>
      )}
    </Section>
  );
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const DAYS = [
  "third friday",
  "second friday",
  "first friday",
  "last business day",
  "last business day of previous month",
  "tuesday before first friday",
  "wednesday before second friday",
  "5 business days before effective",
  "monday four weeks before",
];

function CalendarSection(): ReactNode {
  const { rules, edit } = useEditing();
  const days = useId();
  const months = rules.has(["calendar", "months"])
    ? rules.list(["calendar", "months"]).map(Number)
    : [3, 6, 9, 12];
  const either = (first: string, second: string): string =>
    rules.has(["calendar", second]) ? second : first;
  const closing = either("lastClose", "effective");
  const settings = [
    ["cutOff", "Cut-off", "monday four weeks before"],
    ["announcement", "Announcement", "first friday"],
    [either("pricing", "capping"), "Prices for the weights", "second friday"],
    [closing, closing === "effective" ? "Effective day" : "Last close before the changes", "third friday"],
  ] as const;
  const mistake = useMistake(["calendar", "months"], true);
  return (
    <Section title="Reviews">
      <fieldset className="col-span-full">
        <legend className="mb-1.5 text-[13px] font-medium">Months</legend>
        <div className="grid grid-cols-4 gap-y-1.5 sm:grid-cols-6">
          {MONTHS.map((label, place) => (
            <label key={label} className="flex cursor-pointer items-center gap-1.5">
              <input
                type="checkbox"
                className="size-4 accent-accent"
                checked={months.includes(place + 1)}
                onChange={({ target }) => {
                  const others = months.filter((month) => month !== place + 1);
                  edit((next) =>
                    next.set(
                      ["calendar", "months"],
                      target.checked ? [...others, place + 1].sort((a, b) => a - b) : others,
                    ),
                  );
                }}
              />
              {label}
            </label>
          ))}
        </div>
        {mistake && <p className="mt-1.5 text-[13px] text-bad">Choose at least one month.</p>}
      </fieldset>
      {settings.map(([key, label, usual]) => (
        <Cell key={label} span="half">
          <Setting path={["calendar", key]} label={label} placeholder={usual} list={days} />
        </Cell>
      ))}
      <datalist id={days}>
        {DAYS.map((day) => (
          <option key={day} value={day} />
        ))}
      </datalist>
      <ClauseFields section={["calendar"]} of="the calendar" />
    </Section>
  );
}
