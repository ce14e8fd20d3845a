import type { Queries } from "../../db/database";
import type { Rulebook } from "../../rulebook/rulebook";
import { QUORUM } from "../limits";
import { may, type Actor } from "../roles";

/** Who answers for a series. Until an administrator sets one up, it is everyone who has the role. */
export interface Committee {
  series: string;
  chairId: string | null;
  /** Null for everyone with the role. */
  memberIds: readonly string[] | null;
  managerIds: readonly string[] | null;
  quorum: number;
  /** For a review that departs from the rules, and for a change to them. */
  higherQuorum: number;
}

type Someone = Pick<Actor, "id" | "roles">;

export function seriesOf({ series, id }: Pick<Rulebook, "series" | "id">): string {
  return series ?? id;
}

export function defaultCommittee(series: string): Committee {
  return { series, chairId: null, memberIds: null, managerIds: null, quorum: QUORUM, higherQuorum: QUORUM };
}

export async function readCommittee(db: Queries, series: string): Promise<Committee> {
  return (await db.committee.findUnique({ where: { series } })) ?? defaultCommittee(series);
}

export function sitsOn({ memberIds }: Committee, person: Someone): boolean {
  return may(person, "vote") && (memberIds?.includes(person.id) ?? true);
}

export function manages({ managerIds }: Committee, person: Someone): boolean {
  return may(person, "prepare") && (managerIds?.includes(person.id) ?? true);
}

/** Those who may see the series' reviews under embargo. */
export function isInsider(committee: Committee, person: Someone): boolean {
  return sitsOn(committee, person) || manages(committee, person) || may(person, "audit");
}

export function whyNotManage(committee: Committee, person: Someone): string | null {
  return manages(committee, person) ? null : `This needs an index manager of ${committee.series}.`;
}

export function whyNotSit(committee: Committee, person: Someone): string | null {
  return sitsOn(committee, person) ? null : `This needs a member of the ${committee.series} committee.`;
}
