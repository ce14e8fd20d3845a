import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RequestsCard } from "@/components/access/requests-card";
import { CommitteeCard } from "@/components/committees/committee-card";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { listCommittees } from "@/lib/queries/committees";
import { listPeople } from "@/lib/queries/people";
import { DelegationStanding, DelegationVote } from "@/components/routine/delegation";
import { latestDelegations } from "@/lib/governance/routine/delegation";
import { proposedDelegations } from "@/lib/queries/routine/delegations";

export const metadata: Metadata = { title: "Committees" };

export default async function CommitteesPage(): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  const everyone = await listPeople(workspace);
  const people = everyone.filter(({ active }) => active);
  const delegations = await latestDelegations(workspace);
  return (
    <>
      <PageHeader
        title="Committees"
        description="Who answers for each series. Only they and the auditors can see its reviews before they are announced."
      />
      <RequestsCard workspace={workspace} actor={actor} />
      {(await proposedDelegations(workspace)).map((proposed) => (
        <DelegationVote key={proposed.id} proposed={proposed} actor={actor} />
      ))}
      <div className="grid gap-5 xl:grid-cols-2">
        {(await listCommittees(workspace)).map((committee) => (
          <CommitteeCard
            key={committee.series}
            committee={committee}
            people={people}
            actor={actor}
            delegation={
              <DelegationStanding
                committee={committee}
                delegation={delegations.get(committee.series)}
                nameOf={(id) => everyone.find((person) => person.id === id)?.name ?? id}
                actor={actor}
              />
            }
          />
        ))}
      </div>
    </>
  );
}
