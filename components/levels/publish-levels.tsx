import type { ReactNode } from "react";
import { DEFAULT_BASE } from "@/lib/governance/levels/level-inputs";
import { groupBy } from "@/lib/market/group-by";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import { counted, day, grouped, indexLevel } from "@/lib/wording/format";
import { change, FLAG_WORDS, flagSubjects } from "@/lib/wording/levels";
import { FormDialog } from "../commands/form-dialog";
import type { FieldSpec } from "../commands/use-fields";
import { Badge } from "../ui/badge";

/** Shows what would be published, with every kind of flag in it, before it is. */
export function PublishLevels({ standings }: { standings: readonly LevelStanding[] }): ReactNode {
  const ready = standings.filter((standing) => standing.ready && !standing.whyNotManage);
  const [only] = standings.length === 1 ? standings : [];
  const unsure = only ?? standings.find(({ pending, whyNotManage }) => pending && !whyNotManage);
  const none =
    unsure?.whyNotManage ?? unsure?.whyNotPublish ?? "No index of yours has levels that are ready.";
  const base: FieldSpec<"base" | "from">[] = [
    {
      kind: "date",
      name: "from",
      label: "Base date",
      optional: true,
      hint: "By default the first day with prices.",
    },
    {
      kind: "text",
      name: "base",
      label: "Base value",
      optional: true,
      hint: `By default ${grouped(DEFAULT_BASE)}.`,
    },
  ];
  return (
    <FormDialog
      command="publish-levels"
      given={{ indexIds: ready.map(({ id }) => id), load: ready[0]?.ready?.load }}
      fields={[
        ...(only && !only.published ? base : []),
        { kind: "date", name: "through", label: "Only up to", optional: true },
      ]}
      trigger={{ variant: "primary", children: "Publish levels…", blocked: ready.length > 0 ? null : none }}
      title="Publish levels"
      description="Once it is published, a level changes only by a recalculation that the committee approves."
      confirm="Publish"
      done="Levels published"
    >
      <ul className="space-y-3">
        {ready.map(
          ({ id, name, ready: waiting }) => waiting && <Waiting key={id} name={name} {...waiting} />,
        )}
      </ul>
    </FormDialog>
  );
}

function Waiting({
  name,
  days,
  close,
  flags,
}: { name: string } & NonNullable<LevelStanding["ready"]>): ReactNode {
  return (
    <li className="space-y-1">
      <p>
        <span className="font-medium">{name}</span>:{" "}
        {days === 0
          ? "variants that had no data until now"
          : `${counted(days, "day")}, ending at ${indexLevel(close.value)} on ${day(close.date)}${close.change === null ? "" : ` (${change(close.change)})`}`}
      </p>
      {[...groupBy(flags, ({ kind }) => kind)].map(([kind, own]) => {
        const last = own.at(-1);
        return (
          <p key={kind} className="text-[13px] wrap-anywhere text-muted">
            <Badge tone="caution">{FLAG_WORDS[kind][0]}</Badge>{" "}
            {last && `${flagSubjects(last, 3)} on ${day(last.date)}`}
            {own.length > 1 && `, and on ${counted(own.length - 1, "earlier day")}`}
          </p>
        );
      })}
    </li>
  );
}
