import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RequestsCard } from "@/components/access/requests-card";
import { CommitteeCard } from "@/components/committees/committee-card";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { listCommittees } from "@/lib/queries/committees";
import { listPeople } from "@/lib/queries/people";

export const metadata: Metadata = { title: "Committees" };

export default async function CommitteesPage(): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  const people = (await listPeople(workspace)).filter(({ active }) => active);
  return (
    <>
      <PageHeader
        title="Committees"
        description="Who answers for each series. Only they and the auditors can see its reviews before they are announced."
      />
      <RequestsCard workspace={workspace} actor={actor} />
      <div className="grid gap-5 xl:grid-cols-2">
        {(await listCommittees(workspace)).map((committee) => (
          <CommitteeCard key={committee.series} committee={committee} people={people} actor={actor} />
        ))}
      </div>
    </>
  );
}
