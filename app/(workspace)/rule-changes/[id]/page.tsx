import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/commands/form-dialog";
import { KnockOnView } from "@/components/review/decisions/knock-on-view";
import { Thread } from "@/components/committees/thread";
import { ExportScope } from "@/components/ui/export-scope";
import { Signature } from "@/components/ui/signature";
import { RuleChangeVote } from "@/components/rule-changes/rule-change-vote";
import { ChangeBadge } from "@/components/rule-changes/changes-list";
import { Card } from "@/components/ui/card";
import { buttonStyle } from "@/components/ui/button-style";
import { DownloadLink } from "@/components/ui/download-link";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Table, Td, Th } from "@/components/ui/table";
import { guardPage, loadOrNotFound } from "@/lib/auth/guard-page";
import { manages } from "@/lib/governance/committees/committee";
import { whyNotPermitted } from "@/lib/governance/roles";
import { readRuleChange } from "@/lib/governance/rulebooks/rule-changes";
import { readRemarks } from "@/lib/queries/reviews/remarks";
import { adoptingEntry, changeEffect } from "@/lib/queries/rule-changes";
import { diffRulebooks } from "@/lib/rulebook/diff-rulebooks";
import { day, monthName } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Rule change" };

export default async function RuleChangePage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const change = await loadOrNotFound((await params).id, (id) => readRuleChange(context.workspace.db, id));
  const { id: changeId, title, state, from, to, proposer, proposedAt, rationale, effectiveOn } = change;
  const edits = state === "proposed" && manages(change.committee, context.actor);
  const tried = await changeEffect(context, change);
  const adopted = await adoptingEntry(context.workspace, change);
  return (
    <>
      <PageHeader
        title={title}
        badge={<ChangeBadge state={state} />}
        actions={
          adopted && (
            <DownloadLink
              href={`/api/evidence?entry=${adopted}`}
              about="Evidence pack"
              format="Zip"
              label="Evidence pack"
              blocked={whyNotPermitted(context.actor, "download")}
            />
          )
        }
        description={
          <>
            <Link href={`/rulebooks/${from.id}`} className="underline hover:text-accent">
              {from.name}
            </Link>
            , for reviews that take effect from {day(effectiveOn)}. Earlier reviews keep their version.
          </>
        }
      />
      <div className="grid items-start gap-5 xl:grid-cols-2">
        <div className="min-w-0 space-y-5">
          <Card title="What changes">
            <Table label="Settings that differ">
              <thead>
                <tr>
                  <Th>Setting</Th>
                  <Th>From</Th>
                  <Th>To</Th>
                </tr>
              </thead>
              <tbody className="wrap-anywhere">
                {diffRulebooks(from, to).map((setting) => (
                  <tr key={setting.path}>
                    <Td className="font-mono text-xs">{setting.path}</Td>
                    <Td className="text-muted">{setting.from ?? "–"}</Td>
                    <Td className="font-medium">{setting.to ?? "–"}</Td>
                  </tr>
                ))}
              </tbody>
            </Table>
            <div className="border-t px-4 py-2.5">
              <Signature by={proposer} at={proposedAt} text={rationale} />
            </div>
          </Card>
          <Card
            title="Effect on the latest review"
            description="Rules only: its data as it was loaded, under both versions, with no override, correction or ruling in either."
            actions={
              <Link
                href={`/indices/${from.id}/history?change=${changeId}`}
                className={buttonStyle({ size: "small" })}
              >
                Back-test it
              </Link>
            }
          >
            <div className="px-4 py-3">
              {tried === null || tried === "hidden" ? (
                <p className="text-muted">
                  {tried
                    ? "Only the series' committee, its managers and auditors can see this."
                    : "There was no review to try it on."}
                </p>
              ) : (
                <ExportScope mark="WHAT-IF" subjects={[{ id: change.effectReviewId ?? changeId }]}>
                  <KnockOnView
                    title={`${monthName(tried.month)} review`}
                    effect={tried.effect}
                    ends={["Before", "Proposed"]}
                  />
                </ExportScope>
              )}
            </div>
          </Card>
        </div>
        <div className="min-w-0 space-y-5">
          <Card
            title="Consultation"
            description={
              !change.consulted &&
              "Record who was asked and what they said, or why nobody was. The vote comes after."
            }
            className="[&>:only-child]:border-b-0"
            actions={
              edits && (
                <FormDialog
                  command="record-consultation"
                  given={{ changeId }}
                  fields={[
                    { kind: "text", name: "party", label: "Who was consulted" },
                    { kind: "reason", name: "response", label: "What they said" },
                    { kind: "file", name: "files", label: "Their response (optional)" },
                  ]}
                  trigger={{ size: "small", children: "Record a response…" }}
                  title="Record a consultation"
                  description={title}
                  confirm="Record it"
                  done="On the record"
                />
              )
            }
          >
            <Thread remarks={await readRemarks(context, { subjectId: changeId })} />
          </Card>
          <RuleChangeVote change={change} actor={context.actor} />
        </div>
      </div>
    </>
  );
}
