import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RequestsCard } from "@/components/access/requests-card";
import { AddPerson } from "@/components/people/add-person";
import { PersonActions } from "@/components/people/person-actions";
import { Badge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Table, Td, Th } from "@/components/ui/table";
import { guardPage } from "@/lib/auth/guard-page";
import { roleTitles } from "@/lib/governance/roles";
import { listPeople, staffingGap } from "@/lib/queries/people";
import { everyRulebook, listedRulebooks } from "@/lib/governance/rulebooks/current-rulebook";
import { together } from "@/lib/wording/format";

export const metadata: Metadata = { title: "People" };

export default async function PeoplePage(): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("administer");
  const people = await listPeople(workspace);
  const listed = await listedRulebooks(workspace);
  const indices = (await everyRulebook(workspace))
    .filter(
      ({ id }) => listed.some((one) => one.id === id) || people.some((one) => one.indexIds.includes(id)),
    )
    .map(({ id, name }) => ({ id, name }));
  const gap = staffingGap(people);
  return (
    <>
      <PageHeader
        title="People"
        description="Who can sign in, and what each may do."
        actions={<AddPerson indices={indices} />}
      />
      {gap && <Notice tone="caution">{gap}</Notice>}
      <RequestsCard workspace={workspace} actor={actor} />
      <Table label="People" stacked frame={{ className: "rounded-lg border bg-surface" }}>
        <thead>
          <tr>
            <Th>Name</Th>
            <Th>E-mail address</Th>
            <Th>Roles</Th>
            <Th>Status</Th>
            <Th numeric>Actions</Th>
          </tr>
        </thead>
        <tbody>
          {people.map((person) => (
            <tr key={person.id}>
              <Td phone="title" className="font-medium">
                {person.name}
              </Td>
              <Td className="wrap-anywhere text-muted">{person.email}</Td>
              <Td>
                {roleTitles(person.roles)}
                <span className="block text-[13px] text-muted">
                  {together(indices.flatMap(({ id, name }) => (person.indexIds.includes(id) ? name : [])))}
                </span>
              </Td>
              <Td phone="aside">
                {!person.active ? (
                  <Badge>Deactivated</Badge>
                ) : person.held && !person.joined ? (
                  <Badge tone="caution">Awaits consent</Badge>
                ) : person.joined ? (
                  <Badge tone="good">Active</Badge>
                ) : (
                  <Badge tone="caution">Invited</Badge>
                )}
              </Td>
              <Td phone="line">
                <PersonActions
                  key={[person.active, ...person.roles, ...person.indexIds].join()}
                  person={person}
                  indices={indices}
                />
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}
