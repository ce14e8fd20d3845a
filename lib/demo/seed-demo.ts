import type { Workspace } from "../governance/workspace";
import { dateOf } from "../market/calendar-date";
import { adjacentReview, reviewDates, upcomingReview } from "../rulebook/review-calendar";
import { currentKoreaFiles, earlierKoreaFiles, korea, southboundFiles } from "./demo-files";
import { DemoSession } from "./demo-session";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** Fills an empty workspace with made-up data: the last review released, and the coming ones under way. */
export async function seedDemo(workspace: Workspace): Promise<void> {
  const today = workspace.now().getTime();
  const rulebook = workspace.rulebooks.load("korea-tech-20");
  const month = upcomingReview(rulebook, dateOf(workspace.now()));
  const earlierMonth = adjacentReview(rulebook, month, -1);
  const earlier = reviewDates(rulebook, earlierMonth);
  const demo = new DemoSession(workspace);

  demo.at(Date.parse(earlier.cutOff) - 7 * DAY + 2 * HOUR);
  const administrator = await demo.join("Demo Administrator", "administrator");
  const manager = await demo.join("Demo Index Manager", "manager", administrator);
  const memberA = await demo.join("Demo Committee Member A", "member", administrator);
  const memberB = await demo.join("Demo Committee Member B", "member", administrator);
  const memberC = await demo.join("Demo Committee Member C", "member", administrator);
  await demo.join("Demo Auditor", "auditor", administrator);

  demo.at(Date.parse(earlier.cutOff) + DAY + HOUR);
  const { cappingPrices, ...atCutOff } = earlierKoreaFiles();
  const released = (
    await demo.run(manager, "open-review", { indexId: rulebook.id, month: earlierMonth, files: atCutOff })
  ).reviewId;
  await demo.acceptAll(manager, released);
  demo.at(Date.parse(earlier.lastClose) - 7 * DAY + 8 * HOUR);
  await demo.run(manager, "load-files", { ...(await demo.on(released)), files: { cappingPrices } });
  await demo.run(manager, "submit-review", await demo.on(released));
  demo.at(Date.parse(earlier.lastClose) - 4 * DAY + 2 * HOUR);
  await demo.run(memberA, "cast-vote", { ...(await demo.on(released)), choice: "approve" });
  await demo.run(memberB, "cast-vote", {
    ...(await demo.on(released)),
    choice: "approve",
    comment: "Both changes follow the buffer.",
  });
  await demo.run(manager, "release-review", await demo.on(released));

  demo.at(today - 2 * DAY);
  const awaiting = (
    await demo.run(manager, "open-review", { indexId: rulebook.id, month, files: currentKoreaFiles() })
  ).reviewId;
  await demo.run(manager, "override-company", {
    ...(await demo.on(awaiting)),
    company: korea().id(15),
    action: "force-out",
    clause: rulebook.cites.determination,
    reason:
      "An agreed cash takeover is due to complete two weeks after the effective date. Trackers would buy it only to sell it again.",
  });
  await demo.acceptAll(manager, awaiting);
  await demo.run(manager, "submit-review", {
    ...(await demo.on(awaiting)),
    note: "One override, for a pending takeover. It keeps the 24th-ranked member in.",
  });
  demo.at(today - DAY);
  await demo.run(memberC, "cast-vote", {
    ...(await demo.on(awaiting)),
    choice: "approve",
    comment: "I agree with the override.",
  });

  demo.at(today - 3 * HOUR);
  const { securities, members, fx } = southboundFiles();
  await demo.run(manager, "open-review", {
    indexId: "southbound-tech-20",
    month,
    files: { securities, members, fx },
  });
}
