import { Plus, X } from "lucide-react";
import { useState, type ComponentProps, type ReactNode } from "react";
import { clauseOf, renumber } from "@/lib/builder/number-clauses";
import type { Path } from "@/lib/builder/rules-text";
import { exact, parseFraction, toDecimal } from "@/lib/market/exact";
import { Button } from "../ui/button";
import { Choice, SelectField, TextField } from "../ui/field";
import { useEditing, useMistake, type Options } from "./editing";

interface SettingProps {
  path: Path;
  label: string;
  hint?: string;
  placeholder?: string;
}

function Mistaken({ children }: { children: string }): ReactNode {
  return <span className="text-bad">{children}</span>;
}

/** While it has the focus it shows what was typed, which the YAML may spell another way. */
export function Typed({
  value,
  onType,
  mistake,
  hint,
  ...props
}: Omit<ComponentProps<typeof TextField>, "value"> & {
  value: string;
  onType: (typed: string) => void;
  mistake?: string;
}): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <TextField
      {...props}
      autoComplete="off"
      value={typed ?? value}
      aria-invalid={mistake ? true : undefined}
      hint={mistake ? <Mistaken>{mistake}</Mistaken> : hint}
      className={mistake && "border-bad"}
      onBlur={() => setTyped(null)}
      onChange={({ target }) => {
        setTyped(target.value);
        onType(target.value.trim());
      }}
    />
  );
}

const asPercent = (written: string): string => {
  const fraction = written.endsWith("%") ? null : parseFraction(written);
  return fraction === null ? written : `${toDecimal(exact(fraction).mul(100n))}%`;
};

/** How each kind of value is written from what is typed. */
const WRITERS = {
  text: (typed: string) => typed,
  count: (typed: string) =>
    /^\d{1,9}$/.test(typed.replaceAll(",", "")) ? Number(typed.replaceAll(",", "")) : typed,
  percent: (typed: string) => `${typed.replace(/ ?%$/, "")}%`,
};

/** One value, or with `several` a list that is typed with commas. A `needed` one stays in the YAML while it is blank. */
export function Setting({
  path,
  kind = "text",
  several,
  needed,
  ...field
}: SettingProps & {
  kind?: keyof typeof WRITERS;
  several?: boolean;
  needed?: boolean;
  list?: string;
}): ReactNode {
  const { rules, edit } = useEditing();
  const values = several ? rules.list(path) : [rules.text(path)];
  const write = (typed: string): unknown =>
    several
      ? typed.split(",").flatMap((item) => (item.trim() ? WRITERS[kind](item.trim()) : []))
      : WRITERS[kind](typed);
  return (
    <Typed
      {...field}
      inputMode={kind === "text" || several ? undefined : "decimal"}
      value={values.map((value) => (kind === "percent" ? asPercent(value) : value)).join(", ")}
      mistake={useMistake(path, true)}
      onType={(typed) => edit((next) => next.set(path, typed ? write(typed) : needed ? "" : undefined))}
    />
  );
}

/** A value that the options lack is offered too, so that the form never shows one that the YAML does not have. */
export function Pick({
  value,
  options,
  onPick,
  mistake,
  hint,
  label,
}: Pick<SettingProps, "label" | "hint"> & {
  value: string;
  options: Options;
  onPick: (value: string) => void;
  mistake?: string;
}): ReactNode {
  const all = options.some(([option]) => option === value)
    ? options
    : [[value, value || "Choose…"], ...options];
  return (
    <SelectField
      label={label}
      value={value}
      aria-invalid={mistake ? true : undefined}
      hint={mistake ? <Mistaken>{mistake}</Mistaken> : hint}
      onChange={({ target }) => onPick(target.value)}
    >
      {all.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </SelectField>
  );
}

/** `usual` is what applies while the setting is missing. */
export function Selected({
  path,
  usual = "",
  ...field
}: SettingProps & { options: Options; usual?: string }): ReactNode {
  const { rules, edit } = useEditing();
  return (
    <Pick
      {...field}
      value={rules.text(path) || usual}
      mistake={useMistake(path)}
      onPick={(value) => edit((next) => next.set(path, value || undefined))}
    />
  );
}

export function Ticked({ path, label, hint }: SettingProps): ReactNode {
  const { rules, edit } = useEditing();
  return (
    <Choice
      type="checkbox"
      label={label}
      hint={hint}
      checked={rules.text(path) === "true"}
      onChange={({ target }) => edit((next) => next.set(path, target.checked || undefined))}
    />
  );
}

/** The number that explanations cite for a section, its wording, and any mistake in the section as a whole. */
export function ClauseFields({ section, of }: { section: Path; of: string }): ReactNode {
  const { rules, edit, clauses } = useEditing();
  const mistake = useMistake(section);
  const number = clauseOf(rules, section);
  const path = rules.has(["clauses", number, "summary"])
    ? ["clauses", number, "summary"]
    : ["clauses", number];
  return (
    <>
      {mistake && (
        <p className="col-span-full text-[13px]">
          <Mistaken>{mistake}</Mistaken>
        </p>
      )}
      {number && (
        <details className="col-span-full text-[13px]">
          <summary className="text-muted">
            Clause {number}
            <span className="sr-only">, on {of}</span>
          </summary>
          <div className="mt-2 grid grid-cols-[6rem_1fr] gap-3 text-sm">
            <Typed
              label="Number"
              value={number}
              onType={(typed) => typed && edit((next) => renumber(next, section, typed))}
            />
            <Setting path={path} label="Wording" placeholder={clauses[number]?.summary} />
          </div>
        </details>
      )}
    </>
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div role="group" aria-label={title} className="grid grid-cols-2 gap-3 px-4 py-4 sm:grid-cols-6">
      <h3 className="col-span-full font-semibold">{title}</h3>
      {children}
    </div>
  );
}

const SPANS = { third: "sm:col-span-2", half: "sm:col-span-3", whole: "col-span-full" };

export function Cell({
  span = "third",
  children,
}: {
  span?: keyof typeof SPANS;
  children: ReactNode;
}): ReactNode {
  return <div className={`min-w-0 ${SPANS[span]}`}>{children}</div>;
}

/** One of several of a kind, which can be taken out. */
export function Item({ name, path, children }: { name: string; path: Path; children: ReactNode }): ReactNode {
  const { edit } = useEditing();
  return (
    <div
      role="group"
      aria-label={name}
      className="relative col-span-full grid grid-cols-2 gap-3 rounded-md border bg-canvas p-3 sm:grid-cols-6"
    >
      {children}
      <Button
        variant="quiet"
        size="small"
        className="absolute top-1 right-1 px-1.5"
        aria-label={`Remove ${name.toLowerCase()}`}
        onClick={() => edit((next) => next.set(path, undefined))}
      >
        <X aria-hidden />
      </Button>
    </div>
  );
}

export function Add({
  change,
  children,
}: {
  change: Parameters<ReturnType<typeof useEditing>["edit"]>[0];
  children: string;
}): ReactNode {
  const { edit } = useEditing();
  return (
    <Button size="small" onClick={() => edit(change)}>
      <Plus aria-hidden /> {children}
    </Button>
  );
}
