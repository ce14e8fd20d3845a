import type { Queries } from "../../db/database";
import type { LogAction } from "../../ledger/actions";
import { addDays } from "../../market/calendar-date";
import { summaryOf } from "../daily-data/load-summary";
import { recalculationSubject } from "../levels/recalculation";
import { matterOf, type Matter } from "./matter";

/** Everyone who prepared, voted on, commented on or published what an appeal is about, or has declared an interest in it. */
export async function tookPart(db: Queries, matterId: string): Promise<Set<string>> {
  const matter = matterOf(matterId);
  switch (matter.about) {
    case "review":
      // The entries of an appeal name no review, but the closing of a follow-up does.
      return actorsOf(db, { reviewId: matter.reviewId, action: { not: "close-follow-up" } });
    case "event": {
      const action = { in: ["record-event", "attach-source", "withdraw-event"] satisfies LogAction[] };
      const details = { contains: `"event":${matter.eventId},` };
      const withdrawn = { action: "withdraw-event", details: `{"event":${matter.eventId}}` };
      return actorsOf(db, { OR: [{ reviewId: matter.treatmentId }, { action, details }, withdrawn] });
    }
    case "rule-change": {
      const { indexId, subjectId } = await db.motion.findUniqueOrThrow({ where: { id: matter.changeId } });
      const interested = await db.conflict.findMany({ where: { subjectId } });
      const actors = await actorsOf(db, {
        indexId,
        reviewId: null,
        details: { contains: `"change":"${matter.changeId}"` },
      });
      return new Set([...actors, ...interested.map(({ memberId }) => memberId)]);
    }
    case "level":
      return inLevel(db, matter);
  }
}

async function actorsOf(db: Queries, where: object): Promise<Set<string>> {
  return new Set((await db.ledgerEntry.groupBy({ by: ["actorId"], where })).map(({ actorId }) => actorId));
}

/** Whoever loaded data of that day, published it or let it go out, or had a hand in a recalculation since. */
async function inLevel(db: Queries, { indexId, date }: Matter & { about: "level" }): Promise<Set<string>> {
  const publications = await db.levelPublication.findMany({
    where: { indexId, through: { gte: date } },
    orderBy: { number: "asc" },
  });
  const first = publications[0]?.at.toISOString();
  const recalculated = { indexId, action: "release-recalculation" satisfies LogAction, at: { gte: first } };
  const actors = await actorsOf(db, {
    OR: [
      { indexId, action: "publish-levels" satisfies LogAction, at: first },
      { indexId, action: "excuse-hold" satisfies LogAction, at: { gte: addDays(date, -1), lte: first } },
      recalculated,
      { reviewId: { in: publications.map(recalculationSubject) } },
      // As version 2 logged a recalculation's votes.
      { indexId, at: { gte: first }, details: { contains: `"subject":"levels:${indexId}"` } },
    ],
  });
  for (const load of await db.dailyLoad.findMany({ where: { at: { gte: new Date(addDays(date, -1)) } } })) {
    const { files, touched = {} } = summaryOf(load);
    if ([...files, ...Object.values(touched)].some(({ from, to }) => from <= date && date <= to))
      actors.add(load.actorId);
  }
  return actors;
}
