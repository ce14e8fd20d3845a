"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import type { Setting, Supposition } from "@/lib/analysis/scenario";
import { countryName } from "@/lib/market/country";
import { threshold } from "@/lib/wording/format";
import { columnTitle } from "@/lib/wording/input-names";
import { LineField } from "../commands/line-field";
import { Button } from "../ui/button";
import { SelectField, TextField } from "../ui/field";

interface SupposeFormProps {
  /** The `if` terms that the address has already. */
  terms: readonly string[];
  settings: readonly Setting[];
  /** Without these, only rules can be tried. */
  market?: Record<"countries" | "currencies", string[]> & { rankedBy?: string };
}

const KINDS = {
  price: "A company's price",
  country: "A country's prices",
  float: "A free float",
  rate: "An exchange rate",
  rule: "A rule",
};

/** Adds one supposition to the address. Another about the same thing takes its place. */
export function SupposeForm({ terms, settings, market }: SupposeFormProps): ReactNode {
  const router = useRouter();
  const [pending, start] = useTransition();
  const [kind, setKind] = useState<Supposition["kind"]>(market ? "price" : "rule");
  const [typed, setSubject] = useState("");
  const [value, setValue] = useState("");
  const lists = {
    country: market?.countries.map((code) => [code, countryName(code)] as const) ?? [],
    rate: market?.currencies.map((code) => [code, code] as const) ?? [],
    rule: settings.map(
      ({ path, title, value: now }) =>
        [path, `${title}, now ${typeof now === "number" ? now : threshold(now)}`] as const,
    ),
  };
  const options = kind === "price" || kind === "figure" || kind === "float" ? null : lists[kind];
  const subject = typed.trim() || (options?.[0]?.[0] ?? "");
  const isRank = typeof settings.find(({ path }) => path === subject)?.value === "number";
  return (
    <form
      className="flex flex-wrap items-start gap-3 px-4 py-3"
      onSubmit={(event) => {
        event.preventDefault();
        const others = terms.filter((term) => !(term.startsWith(`${kind}:`) && term.endsWith(`:${subject}`)));
        const query = new URLSearchParams(
          [...others, `${kind}:${value.trim()}:${subject}`].map((term) => ["if", term]),
        );
        start(() => router.push(`?${query}`, { scroll: false }));
      }}
    >
      {market && (
        <SelectField
          label="Change"
          value={kind}
          onChange={({ target }) => {
            setKind(target.value as Supposition["kind"]);
            setSubject("");
          }}
        >
          {Object.entries({
            ...KINDS,
            ...(market.rankedBy && { figure: `A company's ${columnTitle(market.rankedBy)}` }),
          })
            .filter(([name]) => lists[name as keyof typeof lists]?.length !== 0)
            .map(([name, label]) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
        </SelectField>
      )}
      <div className="min-w-56 flex-1">
        {options ? (
          <SelectField
            label={{ country: "Country", rate: "Currency" }[kind as string] ?? "Setting"}
            value={subject}
            onChange={({ target }) => setSubject(target.value)}
          >
            {options.map(([option, text]) => (
              <option key={option} value={option}>
                {text}
              </option>
            ))}
          </SelectField>
        ) : (
          <LineField
            required
            label="Company or line"
            value={typed}
            onChange={({ target }) => setSubject(target.value)}
          />
        )}
      </div>
      <div className="w-40">
        <TextField
          required
          pattern={isRank ? String.raw`[\d,]+` : String.raw`[+\-−]?[\d,]*\.?\d+ ?%?`}
          title={isRank ? "A whole number" : "A number, such as 12.5"}
          value={value}
          onChange={({ target }) => setValue(target.value)}
          label={
            kind === "rule"
              ? `New value${isRank ? "" : ", in %"}`
              : kind === "float"
                ? "New float, in %"
                : "Move, in %"
          }
        />
      </div>
      <Button type="submit" variant="primary" busy={pending} className="mt-6.5 h-9">
        Try it
      </Button>
    </form>
  );
}
