"use client";

import { parseAsString, useQueryStates } from "nuqs";
import type { ReactNode } from "react";
import type { CutChoices } from "@/lib/queries/revision/cut-view";
import { hundredths } from "@/lib/wording/format";
import { Button } from "../../ui/button";
import { Card } from "../../ui/card";
import { SelectField, TextField } from "../../ui/field";
import { MultiSelect } from "../../ui/multi-select";

const text = parseAsString.withDefault("");
const TERMS = {
  base: text,
  region: text,
  status: text,
  country: text,
  icb: text,
  exCountry: text,
  exIcb: text,
  cap: text,
};

/** Builds any cut of an index. The cut is the page's address, so it can be shared. */
export function CutForm({ choices }: { choices: CutChoices }): ReactNode {
  const [terms, setTerms] = useQueryStates(TERMS, { shallow: false });
  const several = (
    key: keyof typeof TERMS,
    label: string,
    options: CutChoices["country"],
    none: string,
  ): ReactNode =>
    options.length > 0 && (
      <MultiSelect
        label={label}
        none={none}
        options={options}
        chosen={terms[key].split(",").filter(Boolean)}
        onChange={(chosen) => void setTerms({ [key]: chosen.join(",") })}
      />
    );
  return (
    <Card
      title="Build a sub-index"
      actions={
        Object.values(terms).some(Boolean) && (
          <Button size="small" variant="quiet" onClick={() => void setTerms(null)}>
            Clear
          </Button>
        )
      }
    >
      <div className="grid gap-x-4 gap-y-3 p-4 sm:grid-cols-2 lg:grid-cols-3 2xl:grid-cols-4">
        {choices.base.length > 0 && (
          <SelectField
            label="Index"
            value={terms.base}
            onChange={(event) => void setTerms({ base: event.target.value })}
          >
            <option value="">Every constituent</option>
            {choices.base.map(([id, name]) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </SelectField>
        )}
        {several("region", "Regions", choices.region, "All")}
        {several("status", "Market status", choices.status, "All")}
        {several("country", "Countries", choices.country, "All")}
        {several("icb", "ICB", choices.icb, "All")}
        {several("exCountry", "Without countries", choices.country, "None")}
        {several("exIcb", "Without ICB", choices.icb, "None")}
        <form
          onSubmit={(event) => {
            event.preventDefault();
            event.currentTarget.querySelector("input")?.blur();
          }}
        >
          <TextField
            key={terms.cap}
            label="Company cap, %"
            inputMode="decimal"
            placeholder="None"
            defaultValue={
              terms.cap.endsWith("%") || !terms.cap ? terms.cap.replace("%", "") : hundredths(terms.cap)
            }
            onBlur={({ target }) =>
              void setTerms({ cap: target.value.trim() && `${target.value.replace("%", "").trim()}%` })
            }
          />
        </form>
      </div>
    </Card>
  );
}
