import type { Queries } from "../../db/database";
import type { CalendarDate } from "../../market/calendar-date";
import { dateIn, type TimeZone } from "../../market/time-zone";
import { rulesOn, type RuleVersions } from "../../rulebook/rule-versions";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Workspace } from "../workspace";
import {
  everyFile,
  fileOf,
  readStoredRules,
  versionsOf,
  withAssumptions,
  zoneOfFile,
  type StoredRules,
} from "./stored-rules";

type Library = Pick<Workspace, "rulebooks" | "now"> & { db: Queries };

/** A stored version may lack the zone. One that is looked up here always has its series'. */
export type ZonedRulebook = Rulebook & { zone: TimeZone };

/** A day, or `latest` for the rules once every approved change is in force. Only a new proposal starts from those. */
type When = CalendarDate | "latest";

/** An index's rules, with this workspace's assumptions. Without a day, those in force today in its series' zone. */
export async function currentRulebook(
  workspace: Library,
  indexId: string,
  on?: When,
): Promise<ZonedRulebook> {
  const stored = await readStoredRules(workspace, indexId);
  return assemble(stored, fileOf(stored, indexId), on ?? workspace.now());
}

/** The rules in force today. Series by series, with each parent first, and the workspace's own last. */
export async function everyRulebook(workspace: Library): Promise<ZonedRulebook[]> {
  const [stored, now] = [await readStoredRules(workspace, null), workspace.now()];
  return everyFile(stored).map((file) => assemble(stored, file, now));
}

/** Those that are not hidden. */
export async function listedRulebooks(workspace: Library): Promise<ZonedRulebook[]> {
  const [stored, now] = [await readStoredRules(workspace, null), workspace.now()];
  return everyFile(stored)
    .filter(({ id, reviewedWith = id }) => !stored.hidden.includes(reviewedWith))
    .map((file) => assemble(stored, file, now));
}

/** The rulebook under which an index's reviews are run: its own, or that of the index that it is reviewed with. */
export async function reviewingRulebook(
  workspace: Library,
  indexId: string,
  on?: When,
): Promise<ZonedRulebook> {
  const stored = await readStoredRules(workspace, indexId);
  const { reviewedWith = indexId } = fileOf(stored, indexId);
  return assemble(stored, fileOf(stored, reviewedWith), on ?? workspace.now());
}

/** For a calendar that runs across a change of rules. The workspace's assumptions are not applied. */
export async function ruleVersions(workspace: Library, indexId: string): Promise<RuleVersions> {
  const stored = await readStoredRules(workspace, indexId);
  return versionsOf(stored, fileOf(stored, indexId));
}

function assemble(stored: StoredRules, file: Rulebook, when: When | Date): ZonedRulebook {
  const [zone, versions] = [zoneOfFile(stored, file), versionsOf(stored, file)];
  const rulebook =
    when === "latest"
      ? (versions.changes.at(-1)?.rulebook ?? file)
      : rulesOn(versions, typeof when === "string" ? when : dateIn(zone, when));
  return { ...withAssumptions(stored, rulebook), zone };
}
