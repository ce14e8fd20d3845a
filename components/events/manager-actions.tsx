import type { ReactNode } from "react";
import { manages } from "@/lib/governance/committees/committee";
import { whyNotRelease, whyNotSubmit } from "@/lib/governance/events/policy";
import type { Proposal } from "@/lib/governance/events/proposal";
import type { Actor } from "@/lib/governance/roles";
import { lowerFirst } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { FOR_THE_RECORD, REASON_FIELD, STATEMENT_FIELD } from "../commands/reason-field";
import type { FieldSpec, Options } from "../commands/use-fields";

interface ManagerActionsProps {
  proposal: Proposal;
  actor: Actor;
  /** It is on the routine list, although a manager may still prefer a vote. */
  routine: boolean;
}

export function ManagerActions({ proposal, actor, routine }: ManagerActionsProps): ReactNode {
  const { event, series, hash, stage, committee } = proposal;
  if (!manages(committee, actor)) return null;
  const given = { eventId: event.id, series, hash };
  const latitude = proposal.indices.find((treatment) => treatment.latitude)?.latitude;
  const open = [latitude?.terms && "the date and price", latitude?.decline && "whether to make the change"]
    .filter(Boolean)
    .join(" and ");
  return (
    <div className="flex flex-wrap justify-end gap-2 px-4 py-3">
      <FormDialog
        key={hash}
        command="decide-event"
        given={given}
        fields={decisionFields(proposal)}
        trigger={{
          size: "small",
          variant: stage === "undecided" ? "primary" : "secondary",
          children: stage === "released" ? "Amend…" : "Decide…",
        }}
        title={`Decide for ${series}`}
        description={`${open ? `Rule ${latitude?.clause} leaves ${open} to you. Anything else` : "The rules settle this, so a decision"} departs from them and needs the higher quorum. You see the effect before anyone votes.`}
        confirm="Record the decision"
        done="Decision recorded"
      />
      {stage === "outdated" && proposal.released?.decision?.at === proposal.decision?.at && (
        <FormDialog
          command="let-release-stand"
          given={given}
          fields={[{ kind: "reason", name: "reason", label: "Reason" }]}
          trigger={{ size: "small", children: "Let it stand…" }}
          title={`Let the release stand for ${series}`}
          description="The index keeps what was released, although the rules now give another answer. The log records that, with your reason."
          confirm="Let it stand"
          done="The release stands"
        />
      )}
      {stage === "in-committee" ? (
        <FormDialog
          command="release-event"
          given={given}
          fields={[]}
          notice={{ of: "event" }}
          trigger={{
            size: "small",
            variant: "primary",
            children: "Release…",
            blocked: whyNotRelease(proposal, actor),
          }}
          title={`Release for ${series}`}
          description="This publishes the notice and the files, and the indices change on the days shown."
          confirm="Release"
          done="Released"
        />
      ) : (
        stage !== "released" &&
        stage !== "no-change" && (
          <FormDialog
            command="submit-event"
            given={given}
            fields={[{ kind: "note", name: "note", label: "Note for the committee", optional: true }]}
            notice={{ of: "event", when: "on release" }}
            trigger={{
              size: "small",
              variant: stage === "undecided" || routine ? "secondary" : "primary",
              children: routine ? "Put it to a vote…" : "Submit…",
              blocked: whyNotSubmit(proposal, actor),
            }}
            title={`Submit to the ${series} committee`}
            description="They vote on exactly these changes. If anything alters them, the votes lapse."
            confirm="Submit"
            done="Submitted to the committee"
          />
        )
      )}
    </div>
  );
}

function decisionFields({
  event,
  indices,
  decision,
  rulebooks,
}: Proposal): FieldSpec<"kind" | "effective" | "price" | "company" | "reason" | "statement">[] {
  const changes = indices.flatMap((treatment) => treatment.changes);
  const suspended = event.facts.type === "suspension";
  const clock = indices.flatMap(({ reasons }) => reasons).find((reason) => reason.kind === "clock");
  const deletion = changes.find(({ move }) => move.kind === "delete");
  // The form opens on the decision in force, which can itself have hidden the deletion that it is about.
  const ruling = decision?.ruling;
  const terms = ruling?.kind === "terms" ? ruling : undefined;
  const price = terms ? terms.price : deletion?.move.kind === "delete" ? deletion.move.price : undefined;
  const kinds: Options = [
    [
      "terms",
      suspended
        ? "Delete it on a date, at a price"
        : deletion
          ? "Set the date and the price"
          : "Set the date",
    ],
    ["decline", suspended ? "Keep it in the index" : "Make no change"],
    ...((deletion && rulebooks.length === 1) || ruling?.kind === "replacement"
      ? ([["replacement", "Choose the replacement"]] as const)
      : []),
    ...(decision ? ([["rules", "Go back to what the rules propose"]] as const) : []),
  ];
  const when = ["kind", "terms"] as const;
  return [
    {
      kind: "select",
      name: "kind",
      label: "Decision",
      options: kinds,
      initial: ruling?.kind,
      hint: decision
        ? `It takes the place of the decision in force: ${lowerFirst(decision.title)}.`
        : undefined,
    },
    {
      kind: "date",
      name: "effective",
      label: "Before the open on",
      initial:
        terms?.effective ??
        (deletion ?? (suspended ? undefined : changes[0]))?.effective ??
        clock?.leavesOn ??
        event.facts.date,
      when,
    },
    ...(deletion || suspended || price !== undefined
      ? [
          {
            kind: "text",
            name: "price",
            label: "Price at which it leaves",
            optional: true,
            hint: "In its own currency, such as the cash offer, or 0. Blank for the last close.",
            initial: price,
            when,
          } as const,
        ]
      : []),
    {
      kind: "line",
      name: "company",
      label: "Company id",
      initial: ruling?.kind === "replacement" ? ruling.company : undefined,
      when: ["kind", "replacement"],
    },
    { ...REASON_FIELD, hint: FOR_THE_RECORD },
    { ...STATEMENT_FIELD, initial: decision?.statement, when: ["kind", "terms", "decline", "replacement"] },
  ];
}
