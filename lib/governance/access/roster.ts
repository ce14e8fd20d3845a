import type { Queries } from "../../db/database";
import { defaultCommittee, isInsider, type Committee } from "../committees/committee";
import { readClocks } from "../rulebooks/today";
import type { Workspace } from "../workspace";

export interface Account {
  id: string;
  name: string;
  email: string;
  roles: readonly string[];
  /** A subscriber's. */
  indexIds: readonly string[];
  active: boolean;
  joined: boolean;
  /** The administrator who held its last password link, until someone else has vouched for the account. */
  linkFromId: string | null;
  /** When it last lost sight of a series. */
  narrowedAt: Date | null;
}

/** Everything that decides who can see what is under embargo. */
export interface Roster {
  accounts: readonly Account[];
  /** One for every series. */
  committees: readonly Committee[];
  /** The series that have had a review or an opening. With none, the workspace is still being set up. */
  atWork: readonly string[];
}

export async function readRoster(workspace: Workspace, db: Queries = workspace.db): Promise<Roster> {
  const { zones } = await readClocks({ ...workspace, db });
  const seated = await db.committee.findMany();
  const users = await db.user.findMany({ orderBy: { name: "asc" } });
  const begun = [
    ...(await db.review.groupBy({ by: ["series"] })),
    ...(await db.motion.groupBy({ by: ["series"], where: { kind: "opening" } })),
  ];
  return {
    accounts: users.map(
      ({ id, name, email, roles, indexIds, active, linkFromId, narrowedAt, ...secrets }) => ({
        ...{ id, name, email, roles, indexIds, active, linkFromId, narrowedAt },
        joined: secrets.passwordHash !== null || secrets.providerSubject !== null,
      }),
    ),
    committees: [...zones.keys()].map(
      (series) => seated.find((committee) => committee.series === series) ?? defaultCommittee(series),
    ),
    atWork: [...new Set(begun.map(({ series }) => series))],
  };
}

/** The series whose embargoed work an account can read. */
export function sightOf({ accounts, committees }: Roster, id: string): string[] {
  const account = accounts.find((other) => other.id === id);
  return account?.active
    ? committees.filter((committee) => isInsider(committee, account)).map(({ series }) => series)
    : [];
}
