"use client";

import { useState, type ReactNode } from "react";
import type { Mapping } from "@/lib/intake/mapping";
import type { Understood } from "@/lib/intake/part";
import type { ImportPreview } from "@/lib/queries/imports/import-preview";
import { Badge } from "../ui/badge";
import { cn } from "../ui/cn";
import { FilterSelect } from "../ui/field";
import { Table, Td, Th } from "../ui/table";

interface MappingEditorProps {
  understood: Understood;
  columns: ImportPreview["columns"];
  shapes: ImportPreview["shapes"];
  mapping: Mapping;
  onChange: (mapping: Mapping) => void;
}

/** No header can start with a space, so this is none of them. */
const CONSTANT = " constant";
const UNUSED_SHOWN = 30;

function without(terms: Readonly<Record<string, string>> = {}, key: string): Record<string, string> {
  return Object.fromEntries(Object.entries(terms).filter(([other]) => other !== key));
}

export function MappingEditor({
  understood: { headers, headerRow, options, columns: found },
  shapes,
  columns,
  mapping,
  onChange,
}: MappingEditorProps): ReactNode {
  const [added, setAdded] = useState<readonly string[]>([]);
  const [typing, setTyping] = useState<readonly string[]>([]);
  const [filter = "", kept = ""] = Object.entries(mapping.where ?? {})[0] ?? [];
  const { map = {}, set = {} } = mapping;
  const shown = columns.filter(
    ({ name, required }) => required || found[name] || name in map || name in set || added.includes(name),
  );
  const headerOptions = [...new Set(headers)].map((header) => <option key={header}>{header}</option>);
  const choose = (name: string, header: string): void => {
    setTyping(header === CONSTANT ? [...typing, name] : typing.filter((other) => other !== name));
    if (header !== CONSTANT)
      onChange({ ...mapping, map: { ...map, [name]: header }, set: without(set, name) });
  };

  // The headers of another row or shape are others, so what was said of these no longer holds.
  const lay = (key: "header" | "shape", value: string): void =>
    onChange({ set, answers: value ? { ...mapping.answers, [key]: value } : without(mapping.answers, key) });
  const used = Object.values(found).map(({ header }) => header);
  const unused = [...new Set(headers)].filter((header) => !used.includes(header));

  return (
    <div className="space-y-2">
      <div className="flex flex-wrap items-center gap-2 text-[13px]">
        <span aria-hidden className="text-muted">
          The header is in row
        </span>
        <Entry
          key={headerRow}
          narrow
          label="Header row"
          value={String(headerRow)}
          onEnter={(value) => lay("header", value.trim())}
        />
        {shapes.length > 0 && (
          <FilterSelect
            label="Shape of the table"
            value={options.find(({ key }) => key === "shape")?.chosen ?? "rows"}
            onChange={({ target }) => lay("shape", target.value)}
          >
            {shapes.map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </FilterSelect>
        )}
      </div>
      <Table
        label="Columns"
        className="min-w-xl text-[13px]"
        frame={{ className: "rounded-lg border bg-surface" }}
      >
        <thead>
          <tr>
            <Th>Column</Th>
            <Th>Comes from</Th>
            <Th>First value</Th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ name, required }) => {
            const { header, note, example } = found[name] ?? {};
            const constant = name in set || typing.includes(name);
            return (
              <tr key={name}>
                <Td className="py-1.5 font-mono text-xs">{name}</Td>
                <Td className="py-1.5">
                  <div className="flex gap-2">
                    <FilterSelect
                      label={`Source of ${name}`}
                      value={constant ? CONSTANT : (map[name] ?? header ?? "")}
                      onChange={({ target }) => choose(name, target.value)}
                    >
                      <option value="">{note && !header ? "Worked out" : "Not in this file"}</option>
                      <option value={CONSTANT}>One value for every row…</option>
                      {headerOptions}
                    </FilterSelect>
                    {constant && (
                      <Entry
                        label={`Value of ${name}`}
                        value={set[name] ?? ""}
                        onEnter={(value) =>
                          onChange({ ...mapping, map: without(map, name), set: { ...set, [name]: value } })
                        }
                      />
                    )}
                  </div>
                </Td>
                <Td className="py-1.5 wrap-anywhere">
                  {required && !found[name] ? <Badge tone="bad">Needed</Badge> : example}{" "}
                  {note && <span className="text-muted">({note})</span>}
                </Td>
              </tr>
            );
          })}
        </tbody>
      </Table>
      {unused.length > 0 && (
        <p className="text-[13px] wrap-anywhere text-muted">
          Left out: {unused.slice(0, UNUSED_SHOWN).join(", ")}
          {unused.length > UNUSED_SHOWN && ` and ${unused.length - UNUSED_SHOWN} more`}.
        </p>
      )}
      <div className="flex flex-wrap items-center gap-2 text-[13px]">
        <FilterSelect
          label="Add a column"
          value=""
          onChange={({ target }) => setAdded([...added, target.value])}
        >
          <option value="">Add a column…</option>
          {columns
            .filter((column) => !shown.includes(column))
            .map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
        </FilterSelect>
        <FilterSelect
          label="Keep only some rows"
          value={filter}
          onChange={({ target }) =>
            onChange({ ...mapping, where: target.value ? { [target.value]: "*" } : {} })
          }
        >
          <option value="">Keep every row</option>
          {[...new Set(headers)].map((header) => (
            <option key={header} value={header}>
              Keep rows where {header} is
            </option>
          ))}
        </FilterSelect>
        {filter && (
          <>
            <Entry
              key={filter}
              label="Values to keep"
              value={kept}
              onEnter={(value) => onChange({ ...mapping, where: { [filter]: value || "*" } })}
            />
            <span className="text-muted">Join values with ; or write * for any but blank.</span>
          </>
        )}
      </div>
    </div>
  );
}

/** Takes effect on Enter, or on leaving it, so that the file is not read again at every key. */
function Entry({
  label,
  value,
  narrow,
  onEnter,
}: {
  label: string;
  value: string;
  narrow?: boolean;
  onEnter: (value: string) => void;
}): ReactNode {
  return (
    <input
      aria-label={label}
      defaultValue={value}
      className={cn("h-8 rounded-md border border-line-strong bg-surface px-2.5", narrow ? "w-16" : "w-36")}
      onBlur={({ target }) => target.value !== value && onEnter(target.value)}
      onKeyDown={(event) => {
        if (event.key !== "Enter") return;
        event.preventDefault();
        event.currentTarget.blur();
      }}
    />
  );
}
