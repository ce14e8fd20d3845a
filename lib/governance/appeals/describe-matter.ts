import { day, monthName } from "../../wording/format";
import { currentRulebook } from "../rulebooks/current-rulebook";
import type { Workspace } from "../workspace";
import type { Matter } from "./matter";

/** As it follows the word "about", with its page. None of it is under embargo. */
export async function describeMatter(
  workspace: Workspace,
  indexId: string,
  matter: Matter,
): Promise<{ title: string; href: string }> {
  const { db } = workspace;
  const { name } = await currentRulebook(workspace, indexId);
  switch (matter.about) {
    case "review": {
      const { id, month } = await db.review.findUniqueOrThrow({ where: { id: matter.reviewId } });
      return { title: `the ${monthName(month)} review of ${name}`, href: `/reviews/${id}` };
    }
    case "event": {
      const { id, title } = await db.marketEvent.findUniqueOrThrow({ where: { id: matter.eventId } });
      return { title: `event ${id}, “${title}”, in ${name}`, href: `/events/${id}` };
    }
    case "level":
      return {
        title: `the level of ${name} on ${day(matter.date)}`,
        href: `/levels/${indexId}?date=${matter.date}`,
      };
    case "rule-change": {
      const { id, title } = await db.ruleChange.findUniqueOrThrow({ where: { id: matter.changeId } });
      return { title: `the change “${title}” to the rules of ${name}`, href: `/rule-changes/${id}` };
    }
  }
}
