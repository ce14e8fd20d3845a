import type { ReactNode } from "react";
import { manages, sitsOn } from "@/lib/governance/committees/committee";
import { may, type Actor, type Permission } from "@/lib/governance/roles";
import type { CommitteeRow } from "@/lib/queries/committees";
import type { Person } from "@/lib/queries/people";
import { day } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { REASON_FIELD } from "../commands/reason-field";
import type { Options } from "../commands/use-fields";
import { Signature } from "../ui/signature";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";

interface CommitteeCardProps {
  committee: CommitteeRow;
  /** Active people only. */
  people: readonly Person[];
  actor: Actor;
  delegation: ReactNode;
}

export function CommitteeCard({ committee, people, actor, delegation }: CommitteeCardProps): ReactNode {
  const { series, chairId, quorum, higherQuorum, lastRuleReview, ruleReviewDue, indices } = committee;
  const [members, managers] = [
    people.filter((person) => sitsOn(committee, person)),
    people.filter((person) => manages(committee, person)),
  ];
  const chair = members.find(({ id }) => id === chairId);
  const able = (permission: Permission): Options =>
    people.filter((person) => may(person, permission)).map(({ id, name }) => [id, name]);
  const named = (group: readonly Person[]): string => group.map(({ name }) => name).join(", ") || "Nobody";
  const facts: [string, ReactNode][] = [
    [
      "Chair",
      chair?.name ?? (
        <Badge tone="caution">
          {chairId ? "Has left the committee" : "Not set up, so everyone with the role takes part"}
        </Badge>
      ),
    ],
    ["Members", named(members)],
    ["Index managers", named(managers)],
    [
      "Quorum",
      <>
        {quorum}
        {higherQuorum > quorum && `; ${higherQuorum} to depart from the rules, change them or delegate`}{" "}
        {members.length < higherQuorum && <Badge tone="bad">Too few members</Badge>}
      </>,
    ],
    ["Routine work", delegation],
    [
      "Yearly rule review",
      <>
        {ruleReviewDue ? `Due by ${day(ruleReviewDue)}` : "Due a year after the first review"}{" "}
        {ruleReviewDue && ruleReviewDue < committee.today && <Badge tone="bad">Overdue</Badge>}
        {lastRuleReview && <Signature at={lastRuleReview.at} text={lastRuleReview.findings} />}
      </>,
    ],
  ];

  return (
    <Card
      title={series}
      description={indices.map(({ name }) => name).join(", ")}
      actions={
        <>
          {sitsOn(committee, actor) && (chairId ?? actor.id) === actor.id && (
            <FormDialog
              command="record-rule-review"
              given={{ series }}
              fields={[{ kind: "reason", name: "findings", label: "Conclusions" }]}
              trigger={{ size: "small", children: "Record the rule review…" }}
              title={`Yearly review of the ${series} rules`}
              description="The next is then due in a year."
              confirm="Record it"
              done="On the record"
            />
          )}
          {may(actor, "administer") && (
            <FormDialog
              command="set-committee"
              given={{ series }}
              fields={[
                {
                  kind: "several",
                  name: "memberIds",
                  label: "Members",
                  options: able("vote"),
                  initial: members.map(({ id }) => id),
                },
                {
                  kind: "select",
                  name: "chairId",
                  label: "Chair",
                  options: able("vote"),
                  initial: chair?.id,
                },
                {
                  kind: "several",
                  name: "managerIds",
                  label: "Index managers",
                  options: able("prepare"),
                  initial: managers.map(({ id }) => id),
                },
                { kind: "count", name: "quorum", label: "Quorum", initial: quorum },
                {
                  kind: "count",
                  name: "higherQuorum",
                  label: "Higher quorum",
                  hint: "For a review that departs from the rules, for a change to them and for a delegation. It may equal the quorum.",
                  initial: chairId ? higherQuorum : Math.min(quorum + 1, Math.max(members.length, quorum)),
                },
                REASON_FIELD,
              ]}
              trigger={{ size: "small", children: chairId ? "Change…" : "Set up…" }}
              title={`The ${series} committee`}
              description="It applies to votes that have been cast too. A seat for an administrator first needs a second person's consent."
              confirm="Save"
              done="Committee saved"
            />
          )}
        </>
      }
    >
      <dl className="grid gap-x-4 gap-y-1.5 px-4 py-3 sm:grid-cols-[9rem_1fr]">
        {facts.map(([label, value]) => (
          <div key={label} className="contents">
            <dt className="text-muted">{label}</dt>
            <dd className="min-w-0 wrap-anywhere">{value}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
