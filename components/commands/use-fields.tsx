import { useState, type ReactNode } from "react";
import { MIN_REASON_LENGTH } from "@/lib/governance/limits";
import { Choice, SelectField, TextArea, TextField } from "../ui/field";
import { FileField } from "../ui/file-field";
import { LineField } from "./line-field";

export type Options = readonly (readonly [value: string, label: string])[];
type Value = string | number | boolean | readonly string[];

/** A form's field as plain data, so that a page on the server can describe the form. */
export type FieldSpec<Name extends string = string> = {
  name: Name;
  label: string;
  hint?: string;
  initial?: Value;
  optional?: boolean;
  /** Seldom needed, so it is kept under “More details”. */
  folded?: boolean;
  /** Shown, and sent, only while another field has one of these values. */
  when?: readonly [name: string, ...values: string[]];
} & (
  | {
      kind:
        | "text"
        | "line"
        | "date"
        | "time"
        | "count"
        | "note"
        | "reason"
        | "statement"
        | "code"
        | "check"
        | "file";
    }
  | { kind: "select" | "several"; options: Options }
);

export interface Fields {
  /** Blank fields are left out. */
  values: Record<string, Value>;
  file: File | undefined;
  controls: ReactNode;
  /** Says what has still to be filled in. */
  missing: string | null;
  clear: () => void;
}

export function useFields(specs: readonly FieldSpec[]): Fields {
  const [entered, setEntered] = useState<Record<string, Value>>({});
  const [file, setFile] = useState<File>();
  const valueOf = (spec: FieldSpec): Value =>
    entered[spec.name] ??
    spec.initial ??
    (spec.kind === "several"
      ? []
      : spec.kind === "check"
        ? false
        : spec.kind === "select" && !spec.optional
          ? (spec.options[0]?.[0] ?? "")
          : "");
  const shown = specs.filter(
    ({ when }) =>
      !when || specs.some((other) => other.name === when[0] && when.includes(String(valueOf(other)), 1)),
  );
  const isBlank = (spec: FieldSpec): boolean => String(valueOf(spec)).trim() === "";
  const lacking = shown.find(
    (spec) =>
      spec.kind !== "file" &&
      !spec.optional &&
      (spec.kind === "reason" ? String(valueOf(spec)).trim().length < MIN_REASON_LENGTH : isBlank(spec)),
  );

  const folded = shown.filter((spec) => spec.folded);
  const control = (spec: FieldSpec): ReactNode =>
    spec.kind === "file" ? (
      <FileField key={spec.name} label={spec.label} file={file} onChange={setFile} stacked>
        {spec.hint}
      </FileField>
    ) : (
      <Control
        key={spec.name}
        spec={spec}
        value={valueOf(spec)}
        onChange={(value) => setEntered({ ...entered, [spec.name]: value })}
      />
    );
  return {
    values: Object.fromEntries(
      shown
        .filter((spec) => !isBlank(spec))
        .map((spec) => [spec.name, spec.kind === "count" ? Number(valueOf(spec)) : valueOf(spec)]),
    ),
    file,
    controls: (
      <>
        {shown.filter((spec) => !spec.folded).map(control)}
        {folded.length > 0 && (
          <details className="space-y-4">
            <summary className="text-[13px] font-medium">More details</summary>
            {folded.map(control)}
          </details>
        )}
      </>
    ),
    missing: lacking
      ? `“${lacking.label}” ${lacking.kind === "reason" ? `needs at least ${MIN_REASON_LENGTH} characters` : "is needed"}.`
      : null,
    clear() {
      setEntered({});
      setFile(undefined);
    },
  };
}

function Control({
  spec,
  value,
  onChange,
}: {
  spec: FieldSpec;
  value: Value;
  onChange: (value: Value) => void;
}): ReactNode {
  const { hint, optional } = spec;
  const label = optional ? `${spec.label} (optional)` : spec.label;
  const typed = {
    label,
    hint,
    value: String(value),
    onChange: (event: { target: { value: string } }) => onChange(event.target.value),
  };
  switch (spec.kind) {
    case "select":
      return (
        <SelectField {...typed}>
          {optional && <option value="" />}
          {spec.options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </SelectField>
      );
    case "several": {
      const chosen = typeof value === "object" ? value : [];
      return (
        <fieldset className="space-y-1.5">
          <legend className="text-[13px] font-medium">{label}</legend>
          {spec.options.map(([option, text]) => (
            <Choice
              key={option}
              type="checkbox"
              label={text}
              checked={chosen.includes(option)}
              onChange={({ target }) =>
                onChange(target.checked ? [...chosen, option] : chosen.filter((other) => other !== option))
              }
            />
          ))}
          {hint && <p className="text-[13px] text-muted">{hint}</p>}
        </fieldset>
      );
    }
    case "check":
      return (
        <Choice
          type="checkbox"
          label={label}
          hint={hint}
          checked={value === true}
          onChange={({ target }) => onChange(target.checked)}
        />
      );
    case "reason":
      return (
        <TextArea
          {...typed}
          maxLength={4000}
          hint={hint ?? "This goes into the decision log and cannot be edited later."}
        />
      );
    case "line":
      return <LineField {...typed} />;
    case "note":
      return <TextArea {...typed} maxLength={4000} />;
    case "statement":
      return <TextArea {...typed} maxLength={2000} />;
    case "code":
      return <TextArea {...typed} rows={16} spellCheck={false} className="font-mono text-xs" />;
    default:
      return <TextField {...typed} type={spec.kind === "count" ? "number" : spec.kind} />;
  }
}
