import type { Queries } from "../../db/database";
import type { LogEvent } from "../../ledger/append";
import { together } from "../../wording/format";
import type { Committee } from "../committees/committee";
import { INVITATION_DAYS } from "../limits";
import { Refusal } from "../refusal";
import { isSubscriber, may, roleTitles, type Permission, type Role } from "../roles";
import { sightOf, type Account, type Roster } from "./roster";

export interface Seats extends Committee {
  chairId: string;
  memberIds: string[];
  managerIds: string[];
}

/** Every way in which an administrator can alter who sees what. It is stored while it waits for consent. */
export type AccessChange =
  /** Without `indexIds`, a subscriber keeps those that they have. */
  | { kind: "person"; userId: string; roles: Role[]; active: boolean; indexIds?: string[] }
  | { kind: "committee"; seats: Seats }
  /** Single sign-on finds a person by their address, so whoever chooses it can become that person. */
  | { kind: "address"; userId: string; email: string }
  /** An invitation or a password link. Whoever holds it can become that person. */
  | { kind: "link"; userId: string };

/** The account that a change would let its author into, if she chose to misuse it. */
export function accountOpenedBy(change: AccessChange): string | null {
  return change.kind === "link" || change.kind === "address" ? change.userId : null;
}

/** A change that has been checked against the roster as it stands, and not yet made. */
export interface Planned {
  subject: string;
  /** What a request for it asks. */
  title: string;
  before: string | null;
  after: string;
  roster: Roster;
  /** Makes it, and gives what to log. */
  make: (tx: Queries, now: Date) => Promise<LogEvent[]>;
}

export function planChange(roster: Roster, change: AccessChange): Planned {
  const planned =
    change.kind === "committee"
      ? planSeats(roster, change.seats)
      : change.kind === "person"
        ? planPerson(roster, change)
        : change.kind === "address"
          ? planAddress(roster, change)
          : planLink(roster, change.userId);
  const narrowed = roster.accounts
    .map(({ id }) => id)
    .filter((id) => sightOf(roster, id).some((series) => !sightOf(planned.roster, id).includes(series)));
  return {
    ...planned,
    async make(tx, now) {
      await tx.user.updateMany({ where: { id: { in: narrowed } }, data: { narrowedAt: now } });
      return planned.make(tx, now);
    },
  };
}

function accountIn({ accounts }: Roster, id: string): Account {
  const account = accounts.find((other) => other.id === id);
  if (!account) throw new Refusal("not-found", "There is no such person.");
  return account;
}

export function describeAccess({
  roles,
  indexIds,
  active,
}: Pick<Account, "roles" | "indexIds" | "active">): string {
  const entitled = isSubscriber({ roles }) ? ` to ${together(indexIds) || "no index"}` : "";
  return `${roleTitles(roles)}${entitled}${active ? "" : " (deactivated)"}`;
}

function planPerson(roster: Roster, change: AccessChange & { kind: "person" }): Planned {
  const { userId, roles, active } = change;
  const person = accountIn(roster, userId);
  const access = {
    roles,
    active,
    indexIds: isSubscriber(change) ? [...(change.indexIds ?? person.indexIds)] : [],
  };
  const [before, after] = [describeAccess(person), describeAccess(access)];
  if (before === after) throw new Refusal("conflict", "Nothing has been changed.");
  const accounts = roster.accounts.map((other) => (other === person ? { ...person, ...access } : other));
  if (!accounts.some((other) => other.active && other.joined && may(other, "administer")))
    throw new Refusal("conflict", "The workspace must keep an administrator who can sign in.");
  return {
    ...{ subject: `person ${userId}`, title: `Change the access of ${person.name}`, before, after },
    roster: { ...roster, accounts },
    async make(tx) {
      const sessionEpoch = { increment: active ? 0 : 1 };
      await tx.user.update({ where: { id: userId }, data: { ...access, sessionEpoch } });
      const summary = `Changed the access of ${person.name}`;
      return [{ action: "change-person", summary, before, after, details: { userId } }];
    },
  };
}

function planAddress(roster: Roster, { userId, email }: AccessChange & { kind: "address" }): Planned {
  const { name, email: before } = accountIn(roster, userId);
  if (roster.accounts.some((other) => other.email === email))
    throw new Refusal("conflict", `${email} already has an account.`);
  return {
    ...{ subject: `address ${userId}`, title: `Change the e-mail address of ${name}`, before, after: email },
    roster,
    async make(tx) {
      await tx.user.update({ where: { id: userId }, data: { email } });
      const summary = `Corrected the e-mail address of ${name}`;
      return [{ action: "correct-person", summary, before, after: email, details: { userId } }];
    },
  };
}

function planSeats(roster: Roster, seats: Seats): Planned {
  const { series, memberIds, managerIds } = seats;
  const allHave = (ids: readonly string[], permission: Permission): boolean =>
    ids.every((id) => roster.accounts.some((one) => one.id === id && one.active && may(one, permission)));
  if (!allHave(memberIds, "vote") || !allHave(managerIds, "prepare"))
    throw new Refusal("invalid", "Each member and manager must be active, and have that role.");
  const sitting = roster.committees.find((committee) => committee.series === series);
  if (!sitting) throw new Refusal("not-found", "There is no such series.");
  const names = (ids: readonly string[] | null): string =>
    ids?.map((id) => accountIn(roster, id).name).join(", ") ?? "everyone with the role";
  const describe = (set: Committee): string =>
    `Chair: ${set.chairId ? names([set.chairId]) : "none"}. Members: ${names(set.memberIds)}. Managers: ${names(set.managerIds)}. Quorum ${set.quorum}, or ${set.higherQuorum} for a departure.`;
  const [before, after] = [describe(sitting), describe(seats)];
  return {
    ...{ subject: `committee ${series}`, title: `Change the ${series} committee`, before, after },
    roster: { ...roster, committees: roster.committees.map((other) => (other === sitting ? seats : other)) },
    async make(tx) {
      await tx.committee.upsert({ where: { series }, create: seats, update: seats });
      return [
        { action: "set-committee", summary: `Set the ${series} committee`, before, after, details: seats },
      ];
    },
  };
}

/** The link has been issued, and logged as such. Making the change lets it work. */
function planLink(roster: Roster, userId: string): Planned {
  const person = accountIn(roster, userId);
  if (!person.active) throw new Refusal("not-found", "There is no such active person.");
  return {
    subject: `link ${userId}`,
    title: `${person.joined ? "Reset the password of" : "Invite"} ${person.name} (${person.email})`,
    before: null,
    after: describeAccess(person),
    roster,
    async make(tx, now) {
      const expiresAt = new Date(now.getTime() + INVITATION_DAYS * 86_400_000);
      await tx.invitation.updateMany({ where: { userId }, data: { held: false, expiresAt } });
      return [];
    },
  };
}
