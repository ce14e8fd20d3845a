import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Appeal } from "@/components/appeals/appeal-row";
import { FormDialog } from "@/components/commands/form-dialog";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { Rows } from "@/components/ui/rows";
import { guardPage } from "@/lib/auth/guard-page";
import { STANDINGS } from "@/lib/governance/appeals/appeals";
import { may } from "@/lib/governance/roles";
import { listAppeals, publishedReviews, todayOfPublished } from "@/lib/queries/appeals";

export const metadata: Metadata = { title: "Appeals" };

export default async function AppealsPage(): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  const reviews = await publishedReviews(workspace);
  const today = await todayOfPublished(workspace);
  const titles = new Map(reviews);
  return (
    <>
      <PageHeader
        title="Appeals and complaints"
        description="Each is decided by someone who took no part in the review that it is about."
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
                { kind: "select", name: "reviewId", label: "Review", options: reviews },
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
              ]}
              trigger={{
                variant: "primary",
                children: "Record one…",
                blocked: reviews.length > 0 ? null : "No review has been published yet.",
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
            <Appeal key={appeal.id} appeal={appeal} reviewTitle={titles.get(appeal.reviewId)} actor={actor} />
          ))}
        </Rows>
      </Card>
    </>
  );
}
