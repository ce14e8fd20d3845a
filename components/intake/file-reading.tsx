"use client";

import { FileText, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Mapping } from "@/lib/intake/mapping";
import type { ImportPreview } from "@/lib/queries/imports/import-preview";
import { counted, day, lowerFirst } from "@/lib/wording/format";
import { Button } from "../ui/button";
import { FilterSelect } from "../ui/field";
import { Notice } from "../ui/notice";
import { MappingEditor } from "./mapping-editor";

interface FileReadingProps {
  name: string;
  first: boolean;
  preview: ImportPreview | undefined;
  position: number;
  mapping: Mapping;
  onChange: (mapping: Mapping) => void;
  onRemove: () => void;
}

/** How one file was read, the questions that it raised, and the means to put it right. */
export function FileReading({
  name,
  first,
  preview,
  position,
  mapping,
  onChange,
  onRemove,
}: FileReadingProps): ReactNode {
  const [toggled, setToggled] = useState<boolean | null>(null);
  const { understood, remembered } = preview?.files[position] ?? {};
  const own = preview?.problems.filter(({ file }) => file === name || file.startsWith(`${name}/`)) ?? [];
  const asked = own.filter(
    ({ question }, at) => question && own.findIndex((other) => other.question?.key === question.key) === at,
  );
  const open =
    toggled ?? own.some(({ severity, row }) => severity === "error" && row === understood?.headerRow);
  const answer = (key: string, value: string): void =>
    onChange({ ...mapping, answers: { ...mapping.answers, [key]: value } });
  const wide = understood?.options.find(({ key }) => key === "shape");
  const shape = wide?.choices.find(([value]) => value === wide.chosen)?.[1];
  const said = Object.values(mapping).some((terms: object) => Object.keys(terms).length > 0);

  return (
    <section aria-label={name} className="space-y-3 rounded-lg border bg-canvas p-3">
      <div className="flex flex-wrap items-center gap-2">
        <FileText aria-hidden className="size-4 shrink-0 text-muted" />
        <div className="min-w-0 flex-1 basis-56 wrap-anywhere">
          <p className="font-medium">{name}</p>
          {understood && (
            <p className="text-[13px] text-muted">
              {[
                counted(understood.rows, "row"),
                understood.format,
                shape && lowerFirst(shape),
                understood.asOf && `dated ${day(understood.asOf)}`,
                remembered && "read in the same way as last time",
              ]
                .filter(Boolean)
                .join(" · ")}
            </p>
          )}
        </div>
        {understood?.options
          .filter(({ key }) => key !== "shape")
          .map(({ key, chosen, choices }) => (
            <FilterSelect
              key={key}
              label={`Which ${key}`}
              value={chosen}
              onChange={({ target }) => answer(key, target.value)}
            >
              {choices.map(([value, label]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </FilterSelect>
          ))}
        {said && (
          <Button size="small" variant="quiet" onClick={() => onChange({})}>
            Start again
          </Button>
        )}
        {understood && (
          <Button size="small" aria-expanded={open} onClick={() => setToggled(!open)}>
            Columns
          </Button>
        )}
        <Button
          variant="quiet"
          size="small"
          className="px-1.5"
          aria-label={`Remove ${name}`}
          onClick={onRemove}
        >
          <X aria-hidden />
        </Button>
      </div>
      {asked.map(
        ({ question, message, row, column, value }) =>
          question && (
            <Notice key={question.key} tone="caution">
              <p className="first-letter:uppercase">
                {[row && `row ${row}`, column, value && `“${value}”`].filter(Boolean).join(", ")}
                {column && ": "}
                {message}.
              </p>
              <div className="mt-2 flex max-h-40 flex-wrap gap-2 overflow-y-auto">
                {question.choices.map(([choice, label]) => (
                  <Button
                    key={choice}
                    size="small"
                    className="h-auto min-h-7 shrink whitespace-normal"
                    onClick={() => answer(question.key, choice)}
                  >
                    {label}
                  </Button>
                ))}
              </div>
            </Notice>
          ),
      )}
      {open && understood && preview && (
        <MappingEditor
          understood={understood}
          shapes={preview.shapes}
          columns={preview.columns.map((column) => ({
            ...column,
            required:
              column.required &&
              (column.name === "id" || (first && !preview.sample.columns.includes(column.name))),
          }))}
          mapping={mapping}
          onChange={(next) => {
            setToggled(true);
            onChange(next);
          }}
        />
      )}
    </section>
  );
}
