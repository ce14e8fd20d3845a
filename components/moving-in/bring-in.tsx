"use client";

import { useState, type ReactNode } from "react";
import type { Opening } from "@/lib/history/opening";
import { VARIANTS } from "@/lib/levels/series";
import { VARIANT_NAMES } from "@/lib/wording/levels";
import { CommandDialog } from "../commands/command-dialog";
import { useFields } from "../commands/use-fields";
import { useFiles } from "../commands/use-files";
import { TextField } from "../ui/field";

const SLOTS = [
  {
    kind: "members",
    label: "Members",
    hint: "id, currency, shares, investability, capping_factor, and any column of a securities file. Without a price, the day's loaded close is used.",
  },
  {
    kind: "reserve",
    label: "Reserve list (optional)",
    hint: "Best first. An id is enough for a line that the market's data describes.",
  },
  {
    kind: "earlier",
    label: "Earlier levels (optional)",
    hint: "date, level, and total_return and net_return if it has them. They are always labelled as imported.",
  },
] as const;

const WORDS = {
  first: ["Bring it in…", "Bring in a running index", "Nothing changes until the committee has approved it."],
  replace: ["Replace…", "Replace the opening", "Give all of it again. The votes so far no longer count."],
  correct: [
    "Correct…",
    "Correct the opening",
    "Give all of it again. Once that is approved, any published level that it moves must be recalculated.",
  ],
} as const;

interface BringInProps {
  indexId: string;
  /** It comes first, before any that are calculated with it. */
  indices: readonly { id: string; name: string }[];
  currency: string;
  /** What was given the last time. */
  last?: Pick<Opening, "date" | "levels">;
  purpose: keyof typeof WORDS;
  blocked: string | null;
}

export function BringIn({ indexId, indices, currency, last, purpose, blocked }: BringInProps): ReactNode {
  const [button, title, description] = WORDS[purpose];
  const chosen = useFiles(SLOTS);
  const [typed, setTyped] = useState<Record<string, string>>({});
  const day = useFields([{ kind: "date", name: "date", label: "As of the close of", initial: last?.date }]);
  const rest = useFields([
    {
      kind: "text",
      name: "country",
      label: "Country",
      optional: true,
      hint: "Such as KR, for members whose rows give none.",
    },
    {
      kind: "reason",
      name: "reason",
      label: purpose === "correct" ? "What was wrong" : "Where the figures come from",
    },
  ]);
  const level = (id: string, variant: (typeof VARIANTS)[number]): string =>
    typed[`${id} ${variant}`] ?? String(last?.levels[id]?.[variant] ?? "");
  const levels = Object.fromEntries(
    indices
      .filter(({ id }) => VARIANTS.some((variant) => level(id, variant).trim()))
      .map(({ id }) => [
        id,
        {
          capital: level(id, "capital"),
          total: level(id, "total") || undefined,
          net: level(id, "net") || undefined,
        },
      ]),
  );
  const lacking = !level(indexId, "capital")
    ? "The price return level is needed."
    : !chosen.files.members && "Choose the file of members.";

  return (
    <CommandDialog
      trigger={{ variant: purpose === "first" ? "primary" : "secondary", children: button, blocked }}
      title={title}
      description={description}
      place="wide"
      confirm="Put to the committee"
      blocked={day.missing ?? (lacking || rest.missing)}
      onCancel={() => {
        setTyped({});
        for (const form of [chosen, day, rest]) form.clear();
      }}
      onConfirm={async (send, done) => {
        const { country, reason } = rest.values as { country?: string; reason: string };
        const failure = await send(
          "propose-opening",
          { indexId, date: String(day.values.date), levels, country, reason, mappings: chosen.mappings },
          {
            files: chosen.files,
            onDone() {
              done("It is before the committee");
              for (const form of [chosen, rest]) form.clear();
            },
          },
        );
        if (failure) chosen.ask(failure.problems);
      }}
    >
      {day.controls}
      {indices.map(({ id, name }) => (
        <fieldset key={id} className="space-y-1.5">
          <legend className="text-[13px] text-muted">
            {id === indexId
              ? `Levels at that close, in ${currency}. A blank one starts at the one before it.`
              : `Levels of ${name}. Left blank, it starts at 1,000.`}
          </legend>
          <div className="grid gap-3 sm:grid-cols-3">
            {VARIANTS.map((variant) => (
              <TextField
                key={variant}
                label={VARIANT_NAMES[variant]}
                inputMode="decimal"
                value={level(id, variant)}
                onChange={({ target }) => setTyped({ ...typed, [`${id} ${variant}`]: target.value })}
              />
            ))}
          </div>
        </fieldset>
      ))}
      {chosen.fields}
      {rest.controls}
    </CommandDialog>
  );
}
