import { fromTemplate, TEMPLATES } from "../../builder/templates";
import { businessDays } from "../../market/business-days";
import { seriesOf } from "../../governance/committees/committee";
import { addDays, monthsAfter } from "../../market/calendar-date";
import { dateIn } from "../../market/time-zone";
import { seriesZone } from "../../rulebook/series-zone";
import { writeRulebook } from "../../rulebook/write-rulebook";
import { DAY, HOUR, type Cast, type DemoSession, type Scene } from "../demo-session";

export async function setUpCommittees(demo: DemoSession, cast: Cast): Promise<void> {
  const { rulebooks } = demo.workspace;
  for (const series of new Set(rulebooks.ids.map((id) => seriesOf(rulebooks.load(id)))))
    await seatCommittee(demo, cast, series);
}

export async function seatCommittee(
  demo: DemoSession,
  { administrator, manager, checker, memberA, memberB, memberC }: Cast,
  series: string,
): Promise<void> {
  await demo.run(administrator, "set-committee", {
    series,
    chairId: memberA.id,
    memberIds: [memberA.id, memberB.id, memberC.id],
    managerIds: [manager.id, checker.id],
    quorum: 2,
    higherQuorum: 3,
    reason: "Made up for the demo.",
  });
}

/** Two meetings, a change of rules that awaits its vote, and an appeal that awaits its handler. */
export function governanceScenes(demo: DemoSession, now: Date): Scene[] {
  const { rulebooks, db } = demo.workspace;
  const today = dateIn(seriesZone([rulebooks.load("korea-tech-20")]), now);
  return [
    {
      at: now.getTime() - 28 * HOUR,
      async play({ manager }) {
        await demo.run(manager, "schedule-meeting", {
          series: "Asia Tech+",
          title: "Review meeting",
          date: today,
          time: "09:00",
        });
        await demo.run(manager, "schedule-meeting", {
          series: "GEIS",
          title: "Review meeting",
          date: businessDays(today, 3),
          time: "14:00",
        });
      },
    },
    {
      at: now.getTime() - 27 * HOUR,
      async play({ manager }) {
        const rulebook = rulebooks.load("korea-tech-20");
        const { changeId } = await demo.run(manager, "propose-rule-change", {
          indexId: rulebook.id,
          title: "Lower the company cap to 12%",
          rationale:
            "Made up for the demo. A lower cap would leave trackers more room under their concentration limits.",
          statement:
            "Made up for the demo. The company cap is lowered after a consultation with index users.",
          effectiveOn: monthsAfter(today, 7),
          rules: writeRulebook({
            ...rulebook,
            capping: rulebook.capping && { ...rulebook.capping, company: "0.12" },
          }),
        });
        await demo.run(manager, "save-draft", {
          name: "My Capped 10/40",
          text: fromTemplate(TEMPLATES["10-40"]),
        });
        await demo.run(manager, "record-consultation", {
          changeId,
          party: "A made-up fund manager",
          response: "In favour, if there is a quarter's notice.",
        });
      },
    },
    {
      at: now.getTime() - DAY - HOUR,
      async play({ manager, administrator, memberC }) {
        const { id: reviewId } = await db.review.findFirstOrThrow({
          where: { indexId: "geis", state: "released" },
        });
        const { appealId } = await demo.run(manager, "lodge-appeal", {
          reviewId,
          kind: "appeal",
          appellant: "a made-up company",
          standing: "company",
          grounds:
            "Made up for the demo. It says that its free float was understated, which kept it out of the index.",
          receivedOn: addDays(today, -3),
        });
        await demo.run(administrator, "assign-appeal", { appealId, handlerId: memberC.id });
      },
    },
  ];
}
