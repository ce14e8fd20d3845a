import { QUORUM } from "../governance/limits";
import { isLinked } from "../governance/people/sign-on";
import { may } from "../governance/roles";
import type { Workspace } from "../governance/workspace";

export interface Person {
  id: string;
  name: string;
  email: string;
  roles: string[];
  /** A subscriber's. */
  indexIds: string[];
  active: boolean;
  /** False until they have followed their invitation. */
  joined: boolean;
  /** Their link waits for a second person's consent. */
  held: boolean;
  /** An account at the provider of single sign-on is theirs. */
  linked: boolean;
}

export async function listPeople({ db }: Workspace): Promise<Person[]> {
  const users = await db.user.findMany({
    orderBy: [{ active: "desc" }, { name: "asc" }],
    include: { invitations: { where: { held: true }, select: { held: true } } },
  });
  return users.map(
    ({ id, name, email, roles, indexIds, active, passwordHash, providerSubject, invitations }) => ({
      id,
      name,
      email,
      roles,
      indexIds,
      active,
      joined: passwordHash !== null || providerSubject !== null,
      held: invitations.length > 0,
      linked: isLinked({ id, providerSubject }),
    }),
  );
}

/** Says so if these people could not take a review through to release. */
export function staffingGap(people: readonly Person[]): string | null {
  const active = people.filter((person) => person.active);
  const workable = active.some(
    (preparer) =>
      may(preparer, "prepare") &&
      active.filter((voter) => voter !== preparer && may(voter, "vote")).length >= QUORUM,
  );
  return workable
    ? null
    : `A review needs an index manager to prepare it and ${QUORUM} other committee members to approve it.`;
}
