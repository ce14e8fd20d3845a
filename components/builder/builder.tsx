"use client";

import { useEffect, useMemo, useState, type ReactNode } from "react";
import { numberClauses } from "@/lib/builder/number-clauses";
import { RulesText } from "@/lib/builder/rules-text";
import type { Files } from "../commands/upload";
import { Button } from "../ui/button";
import { Card } from "../ui/card";
import { TextArea } from "../ui/field";
import { Notice } from "../ui/notice";
import { EditingContext, type Editing, type Options } from "./editing";
import { FinishButton, type Target } from "./finish-button";
import { RulesForm } from "./rules-form";
import { TrialCard } from "./trial-card";
import { TrialData } from "./trial-data";
import { useTrial } from "./use-trial";

export interface BuilderProps {
  initial: string;
  target: Target;
  /** Why this person cannot save. They can still try things. */
  blocked: string | null;
  indices: Options;
  /** The releases whose data a trial can use, by index. */
  sources: Options;
  /** Stands above the trial. */
  children?: ReactNode;
}

/** The YAML is the one state. The form shows it and edits it, and the trial follows it. */
export function Builder({ initial, target, blocked, indices, sources, children }: BuilderProps): ReactNode {
  const changes = target.kind === "change" ? target.indexId : undefined;
  const [text, setText] = useState(initial);
  const [asYaml, setAsYaml] = useState(false);
  const [data, setData] = useState((sources.find(([id]) => id === changes) ?? sources[0])?.[0] ?? "");
  const [files, setFiles] = useState<Files>({});
  const { answer, current } = useTrial({ text, changes, data: data || undefined, files });
  const rules = useMemo(() => RulesText.of(text), [text]);
  const mistakes = answer?.value?.mistakes ?? [];
  const edited = text !== initial;
  useEffect(() => {
    const warn = (event: Event): void => event.preventDefault();
    if (edited) addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [edited]);

  const editing: Editing | null = rules && {
    rules,
    mistakes,
    indices,
    clauses: answer?.value?.rules?.clauses ?? {},
    edit: (change) =>
      setText((before) => {
        const next = RulesText.of(before);
        if (!next) return before;
        change(next);
        return String(numberClauses(next));
      }),
  };
  return (
    <div className="grid items-start gap-5 xl:grid-cols-2">
      <Card
        title="Rules"
        description={edited && "These changes have not been saved."}
        actions={
          <>
            <Button size="small" aria-pressed={asYaml} onClick={() => setAsYaml(!asYaml)}>
              {asYaml ? "Show the form" : "Show the YAML"}
            </Button>
            <FinishButton {...{ target, text, edited, blocked }} sound={current && mistakes.length === 0} />
          </>
        }
      >
        {editing && !asYaml ? (
          <EditingContext value={editing}>
            <RulesForm launched={changes !== undefined} />
          </EditingContext>
        ) : (
          <div className="space-y-3 p-4">
            {!asYaml && (
              <Notice tone="caution">
                The form cannot show this YAML until it is well formed and has no aliases.
              </Notice>
            )}
            <TextArea
              label="The rules as YAML"
              value={text}
              rows={Math.min(40, Math.max(16, text.split("\n").length + 2))}
              spellCheck={false}
              wrap="off"
              className="font-mono text-xs"
              onChange={(event) => {
                setAsYaml(true);
                setText(event.target.value);
              }}
            />
          </div>
        )}
      </Card>
      <div className="min-w-0 space-y-5 xl:sticky xl:top-4 xl:max-h-[calc(100dvh-2rem)] xl:overflow-y-auto">
        {children}
        <TrialCard answer={answer} current={current}>
          <TrialData {...{ sources, data, setData, files, setFiles }} />
        </TrialCard>
      </div>
    </div>
  );
}
