import { loadReview } from "../../governance/reviews/load-review";
import { knownEvents } from "../../governance/events/recorded-events";
import { dateOf } from "../../market/calendar-date";
import { actionOf } from "../../market/market-event";
import { adjacentReview, reviewDates, upcomingReview } from "../../rulebook/review-calendar";
import { DAY, HOUR, type DemoSession, type Scene } from "../demo-session";
import { afterActions } from "../data/after-actions";
import { currentKoreaFiles, earlierKoreaFiles, korea, southboundFiles } from "../data/tech-files";

/** Korea Tech+ released last time from the market data, and now awaiting votes, with an override; Southbound in draft. */
export function techScenes(demo: DemoSession, now: Date): Scene[] {
  const rulebook = demo.workspace.rulebooks.load("korea-tech-20");
  const indexId = rulebook.id;
  const month = upcomingReview(rulebook, dateOf(now));
  const earlierMonth = adjacentReview(rulebook, month, -1);
  const earlier = reviewDates(rulebook, earlierMonth);
  const [released, awaiting] = [`${indexId}-${earlierMonth}`, `${indexId}-${month}`];
  const { securities, fx, members, cappingPrices } = earlierKoreaFiles();

  return [
    {
      at: Date.parse(earlier.cutOff) + DAY + HOUR,
      async play({ manager }) {
        await demo.run(manager, "load-daily-data", { files: { securities, fx }, date: earlier.cutOff });
        await demo.run(manager, "open-review", { indexId, month: earlierMonth, files: { members } });
        await demo.acceptAll(manager, released);
      },
    },
    {
      at: Date.parse(earlier.lastClose) - 7 * DAY + 8 * HOUR,
      async play({ manager }) {
        const date = earlier.capping ?? earlier.cutOff;
        await demo.run(manager, "load-daily-data", { files: { prices: cappingPrices, fx }, date });
        await demo.run(manager, "refresh-review", await demo.on(released));
        await demo.run(manager, "submit-review", await demo.on(released));
      },
    },
    {
      at: Date.parse(earlier.lastClose) - 4 * DAY + 2 * HOUR,
      play: (cast) => demo.approveAndRelease(cast, released, "Both changes follow the buffer."),
    },
    {
      at: now.getTime() - 2 * DAY,
      async play({ manager }) {
        const { cutOff, capping } = reviewDates(rulebook, month);
        const actions = (await knownEvents(demo.workspace)).flatMap(({ facts }) => actionOf(facts) ?? []);
        const files = currentKoreaFiles();
        files.securities &&= afterActions(files.securities, actions, cutOff);
        files.cappingPrices &&= afterActions(files.cappingPrices, actions, capping ?? cutOff);
        await demo.run(manager, "open-review", { indexId, month, files });
        await demo.run(manager, "override-company", {
          ...(await demo.on(awaiting)),
          company: korea().id(15),
          action: "force-out",
          clause: rulebook.cites.determination,
          reason:
            "An agreed cash takeover is due to complete two weeks after the effective date. Trackers would buy it only to sell it again.",
          statement:
            "Made up for the demo. The company is the subject of an agreed cash offer, so it is not added.",
        });
        const [override] = (await loadReview(demo.workspace, awaiting)).manifest.decisions;
        await demo.run(manager, "add-remark", {
          reviewId: awaiting,
          decisionId: override?.id,
          text: "The timetable of the offer is attached.",
          files: {
            file: {
              name: "made-up-offer-timetable.txt",
              bytes: Buffer.from(
                "Made up for the demo.\nThe offer closes two weeks after the effective date.\n",
              ),
            },
          },
        });
        await demo.acceptAll(manager, awaiting);
        await demo.run(manager, "submit-review", {
          ...(await demo.on(awaiting)),
          note: "One override, for a pending takeover. It keeps the 24th-ranked member in.",
        });
      },
    },
    {
      at: now.getTime() - DAY,
      async play({ memberB, memberC }) {
        await demo.run(memberB, "cast-vote", { ...(await demo.on(awaiting)), choice: "approve" });
        await demo.run(memberC, "cast-vote", {
          ...(await demo.on(awaiting)),
          choice: "approve",
          comment: "I agree with the override.",
        });
      },
    },
    {
      at: now.getTime() - 3 * HOUR,
      async play({ manager }) {
        const southbound = southboundFiles();
        await demo.run(manager, "open-review", {
          indexId: "southbound-tech-20",
          month,
          files: { ...southbound, cappingPrices: undefined },
        });
      },
    },
  ];
}
