import type { ReactNode } from "react";
import {
  listAccessRequests,
  whyNotDecide,
  type AccessRequest,
} from "@/lib/governance/access/access-requests";
import type { Context } from "@/lib/governance/command";
import { ACCESS_REQUEST_DAYS } from "@/lib/governance/limits";
import { may, type Actor } from "@/lib/governance/roles";
import { either, together } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { Badge, type Tone } from "../ui/badge";
import { Card } from "../ui/card";
import { Row, Rows } from "../ui/rows";
import { Signature } from "../ui/signature";

const STATES: Readonly<Record<AccessRequest["state"], [Tone, string]>> = {
  open: ["caution", "Awaits consent"],
  lapsed: ["neutral", "Lapsed"],
  consented: ["good", "Granted"],
  refused: ["bad", "Refused"],
  withdrawn: ["neutral", "Withdrawn"],
  replaced: ["neutral", "Replaced"],
};

/** Those that are undecided, and those decided lately. The log has the rest. */
export async function RequestsCard({ workspace, actor }: Context): Promise<ReactNode> {
  const lately = new Date(workspace.now().getTime() - ACCESS_REQUEST_DAYS * 86_400_000);
  const requests = await listAccessRequests(workspace, {
    OR: [{ outcome: null }, { outcome: { not: "replaced" }, decidedAt: { gte: lately } }],
  });
  if (requests.length === 0) return null;
  return (
    <Card
      title="Requests for access"
      description="A change that could let an administrator read embargoed work waits for a second person's consent."
    >
      <Rows>
        {requests
          .toSorted((a, b) => Number(Boolean(b.open)) - Number(Boolean(a.open)))
          .map((request) => (
            <RequestRow key={request.id} request={request} actor={actor} />
          ))}
      </Rows>
    </Card>
  );
}

function RequestRow({ request, actor }: { request: AccessRequest; actor: Actor }): ReactNode {
  const { id, title, state, before, after, series, open, lapse, decision } = request;
  const [tone, label] = STATES[state];
  const facts = [
    ["From", before],
    [before ? "To" : "As", after],
    ["Opens", `The embargoed work of ${together(series)}`],
    [
      "Waits for",
      open &&
        (either(open.consenters.map(({ name }) => name)) || "Nobody, until someone has their access back"),
    ],
  ];
  return (
    <Row id={id} actions={!decision && <RequestActions request={request} actor={actor} />}>
      <p>
        <span className="font-medium">{title}</span> <Badge tone={tone}>{label}</Badge>
      </p>
      <dl className="grid gap-x-4 gap-y-0.5 text-[13px] sm:grid-cols-[5rem_1fr]">
        {facts.map(
          ([term, value]) =>
            value && (
              <div key={term} className="contents">
                <dt className="text-muted">{term}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
      <Signature by={{ name: `Asked by ${request.by.name}` }} at={request.at} text={request.reason} />
      {decision && <Signature {...decision} by={{ name: `${label} by ${decision.by.name}` }} />}
      {lapse && <p className="text-[13px] text-muted">{lapse}</p>}
    </Row>
  );
}

function RequestActions({ request, actor }: { request: AccessRequest; actor: Actor }): ReactNode {
  const { id: requestId, title, by, change } = request;
  const check =
    change.kind === "link"
      ? `${by.name} holds the link, and whoever holds it can sign in as that person. Ask them yourself whether they expect it, and later whether it worked.`
      : change.kind === "address"
        ? "Single sign-on lets whoever has that address into the account. Ask that person yourself whether it is theirs."
        : "The change is made as soon as you consent.";
  return (
    <>
      {may(actor, "administer") && (
        <FormDialog
          command="withdraw-access-request"
          given={{ requestId }}
          fields={[]}
          trigger={{ size: "small", variant: "quiet", children: "Withdraw…" }}
          title="Withdraw this request"
          description={title}
          confirm="Withdraw it"
          done="Request withdrawn"
        />
      )}
      {!whyNotDecide(request, actor) && (
        <>
          <FormDialog
            command="decide-access"
            given={{ requestId, choice: "refuse" }}
            fields={[{ kind: "reason", name: "comment", label: "Reason" }]}
            trigger={{ size: "small", children: "Refuse…" }}
            title="Refuse this request"
            description={title}
            confirm="Refuse"
            confirmVariant="danger"
            done="Request refused"
          />
          <FormDialog
            command="decide-access"
            given={{ requestId, choice: "consent" }}
            fields={[{ kind: "note", name: "comment", label: "Comment", optional: true }]}
            trigger={{ size: "small", variant: "primary", children: "Consent…" }}
            title="Consent to this request"
            description={`${title}. ${check} Your consent is logged.`}
            confirm="Consent"
            done="Consent given"
          />
        </>
      )}
    </>
  );
}
