import type { ReactNode } from "react";
import { manages, sitsOn, type Committee } from "@/lib/governance/committees/committee";
import { whyNotCarried } from "@/lib/governance/committees/tally";
import type { Actor } from "@/lib/governance/roles";
import type { Delegation } from "@/lib/governance/routine/delegation";
import { ALL_SCOPES, describeScope, SCOPES } from "@/lib/governance/routine/scope";
import { monthsAfter, type CalendarDate } from "@/lib/market/calendar-date";
import type { ProposedDelegation } from "@/lib/queries/routine/delegations";
import { day, upperFirst } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { REASON_FIELD } from "../commands/reason-field";
import { VoteCard } from "../committees/vote-card";
import { Badge } from "../ui/badge";
import { Signature } from "../ui/signature";

const TERMS =
  "One manager submits such treatments on the routine list, and one other person checks and releases them. Anything that needs a decision or changes an index's members still comes to the committee, and any member can revoke the delegation.";

interface StandingProps {
  committee: Committee & { today: CalendarDate };
  delegation: Delegation | undefined;
  nameOf: (id: string) => string;
  actor: Actor;
}

/** What a committee has delegated, with the ways to renew and to revoke it. */
export function DelegationStanding({ committee, delegation, nameOf, actor }: StandingProps): ReactNode {
  const inForce = delegation?.state === "in-force" ? delegation : undefined;
  const revocation = delegation?.revocation;
  return (
    <div className="space-y-1.5">
      {inForce ? (
        <p>
          <Badge tone="good">Delegation {inForce.id}</Badge> Until {day(inForce.until)}
          <span className="block text-[13px] text-muted">{upperFirst(describeScope(inForce.scope))}</span>
        </p>
      ) : (
        <p>
          The committee votes on every treatment.
          {delegation &&
            ` Delegation ${delegation.id} ${revocation ? "was revoked" : `ended on ${day(delegation.until)}`}.`}
        </p>
      )}
      {revocation && <Signature {...revocation} by={{ name: nameOf(revocation.byId) }} />}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {manages(committee, actor) && (
          <FormDialog
            command="propose-delegation"
            given={{ series: committee.series }}
            fields={[
              {
                kind: "several",
                name: "scope",
                label: "What it covers",
                options: ALL_SCOPES.map((scope) => [scope, SCOPES[scope].title]),
                initial: delegation?.scope ?? ALL_SCOPES.filter((scope) => scope !== "suspensions"),
              },
              { kind: "date", name: "until", label: "Last day", initial: monthsAfter(committee.today, 12) },
              REASON_FIELD,
            ]}
            trigger={{ size: "small", children: inForce ? "Renew or change it…" : "Propose a delegation…" }}
            title={`Ask the ${committee.series} committee to delegate routine work`}
            description={TERMS}
            confirm="Put it to the committee"
            done="Put to the committee"
          />
        )}
        {inForce && sitsOn(committee, actor) && (
          <FormDialog
            command="revoke-delegation"
            given={{ delegationId: inForce.id }}
            fields={[REASON_FIELD]}
            trigger={{ size: "small", children: "Revoke it…" }}
            title={`Revoke delegation ${inForce.id}`}
            description="It ends at once. What was released under it stands, and whatever is still on the routine list comes to the committee."
            confirm="Revoke it"
            confirmVariant="danger"
            done="Delegation revoked"
          />
        )}
      </div>
    </div>
  );
}

export function DelegationVote({
  proposed,
  actor,
}: {
  proposed: ProposedDelegation;
  actor: Actor;
}): ReactNode {
  const { id, scope, until, motion } = proposed;
  return (
    <div id={`delegation-${id}`}>
      <VoteCard
        question={motion}
        actor={actor}
        submitted={motion}
        title={`Delegation ${id}: routine work in ${motion.committee.series}, until ${day(until)}`}
        summary={TERMS}
        actions={
          !motion.outcome &&
          manages(motion.committee, actor) && (
            <FormDialog
              command="release-delegation"
              given={{ delegationId: id }}
              fields={[]}
              trigger={{
                variant: "primary",
                children: "Put it in force…",
                blocked: motion.obstacle ?? whyNotCarried(motion),
              }}
              title={`Put delegation ${id} in force`}
              description="It applies from now, in place of any that the series has."
              confirm="Put it in force"
              done="The delegation is in force"
            />
          )
        }
      >
        <ul className="list-disc pl-4">
          {scope.map((own) => (
            <li key={own}>{SCOPES[own].title}</li>
          ))}
        </ul>
        <p className="text-[13px] text-muted">{TERMS}</p>
      </VoteCard>
    </div>
  );
}
