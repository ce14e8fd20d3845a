import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Appeal } from "@/components/appeals/appeal-row";
import { FormDialog } from "@/components/commands/form-dialog";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { Rows } from "@/components/ui/rows";
import { guardPage } from "@/lib/auth/guard-page";
import { STANDINGS } from "@/lib/governance/appeals/appeals";
import { MATTERS } from "@/lib/governance/appeals/matter";
import { listedRulebooks } from "@/lib/governance/rulebooks/current-rulebook";
import { may } from "@/lib/governance/roles";
import { listAppeals, proposedChanges, publishedReviews, todayOfPublished } from "@/lib/queries/appeals";

export const metadata: Metadata = { title: "Appeals" };

export default async function AppealsPage(): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  const reviews = await publishedReviews(workspace);
  const today = await todayOfPublished(workspace);
  const changes = await proposedChanges(workspace);
  const indices = (await listedRulebooks(workspace)).map(({ id, name }) => [id, name] as const);
  return (
    <>
      <PageHeader
        title="Appeals and complaints"
        description="Each is decided by someone who took no part in what it is about."
        actions={
          may(actor, "handle") && (
            <FormDialog
              command="lodge-appeal"
              fields={[
                { kind: "text", name: "appellant", label: "From" },
                {
                  kind: "select",
                  name: "kind",
                  label: "Kind",
                  options: [
                    ["appeal", "Appeal"],
                    ["complaint", "Complaint"],
                  ],
                },
                { kind: "select", name: "about", label: "About", options: Object.entries(MATTERS) },
                {
                  kind: "select",
                  name: "reviewId",
                  label: "Review",
                  options: reviews,
                  when: ["about", "review"],
                },
                {
                  kind: "select",
                  name: "indexId",
                  label: "Index",
                  options: indices,
                  when: ["about", "event", "level"],
                },
                { kind: "count", name: "eventId", label: "Event number", when: ["about", "event"] },
                { kind: "date", name: "levelOn", label: "Day of the level", when: ["about", "level"] },
                {
                  kind: "select",
                  name: "changeId",
                  label: "Change of rules",
                  options: changes,
                  when: ["about", "rule-change"],
                },
                {
                  kind: "select",
                  name: "standing",
                  label: "Who they are",
                  options: Object.entries(STANDINGS),
                },
                {
                  kind: "note",
                  name: "organisations",
                  label: "Their organisations",
                  hint: "One on each line.",
                  when: ["standing", "users"],
                },
                { kind: "date", name: "receivedOn", label: "Received on", initial: today },
                { kind: "reason", name: "grounds", label: "Grounds" },
                {
                  kind: "file",
                  name: "files",
                  label: "Document (optional)",
                  hint: "More can be added afterwards.",
                },
              ]}
              trigger={{
                variant: "primary",
                children: "Record one…",
              }}
              title="Record an appeal or a complaint"
              description="Anyone may complain. The rulebook says who has standing to appeal."
              confirm="Record it"
              done="On the record"
            />
          )
        }
      />
      <Card title="Received" description="Open ones first.">
        <Rows none="None has been received.">
          {(await listAppeals(workspace)).map((appeal) => (
            <Appeal key={appeal.id} appeal={appeal} actor={actor} />
          ))}
        </Rows>
      </Card>
    </>
  );
}
