import { dateOf, type Month } from "../../market/calendar-date";
import { adjacentReview, reviewDates, upcomingReview } from "../../rulebook/review-calendar";
import type { InputName } from "../../snapshot/inputs";
import { DAY, HOUR, type Cast, type DemoSession, type Scene } from "../demo-session";
import { CURRENT, EARLIER, worldFiles } from "../data/world-files";

/** Each of the four series released earlier, and a review of each under way. */
export function worldScenes(demo: DemoSession, now: Date): Scene[] {
  const { rulebooks } = demo.workspace;
  const halfYearly = rulebooks.load("cnbc-asia-100");
  const month = upcomingReview(halfYearly, dateOf(now));
  const earlier = adjacentReview(halfYearly, month, -1);
  // The ASEAN 40 is reviewed only in March.
  const march = `${earlier.slice(0, 4)}-03`;
  const beforeClose = (review: Month, days: number): number =>
    Date.parse(reviewDates(halfYearly, review).lastClose) - days * DAY + HOUR;

  async function open(
    { manager }: Cast,
    indexId: string,
    review: Month,
    stage: number,
    inputs: readonly InputName[],
  ): Promise<string> {
    const made = worldFiles(rulebooks, indexId, review, stage);
    const files = Object.fromEntries(inputs.map((input) => [input, made[input]?.()]));
    return (await demo.run(manager, "open-review", { indexId, month: review, files })).reviewId;
  }
  async function submit({ manager }: Cast, reviewId: string): Promise<void> {
    await demo.acceptAll(manager, reviewId);
    await demo.run(manager, "submit-review", await demo.on(reviewId));
  }
  const released = (indexId: string, review: Month, days: number, ...inputs: InputName[]): Scene => ({
    at: beforeClose(review, days),
    async play(cast) {
      const reviewId = await open(cast, indexId, review, EARLIER, inputs);
      await submit(cast, reviewId);
      await demo.approveAndRelease(cast, reviewId);
    },
  });
  const draft = (indexId: string, hours: number, ...inputs: InputName[]): Scene => ({
    at: now.getTime() - hours * HOUR,
    play: async (cast) => void (await open(cast, indexId, month, CURRENT, inputs)),
  });

  return [
    released("geis", earlier, 28, "securities", "members", "fx", "volumes"),
    released("cnbc-asia-100", earlier, 14, "securities", "members", "fx"),
    released("asia-top-capped", earlier, 0, "securities", "members", "fx", "volumes", "cappingPrices"),
    released("asean-all-share", march, 21, "securities", "members", "fx", "volumes"),
    released("asean-shariah", march, 18, "members"),
    released("asean-ex-developed", march, 17, "members"),
    released("asean-40", march, 16, "members"),
    {
      at: now.getTime() - 30 * HOUR,
      play: async (cast) =>
        submit(cast, await open(cast, "asean-all-share", month, CURRENT, ["securities", "fx", "volumes"])),
    },
    draft("geis", 9, "securities", "fx", "volumes"),
    draft("cnbc-asia-100", 8, "securities", "fx"),
    draft("asia-top-capped", 7, "securities", "fx", "volumes"),
    draft("asean-stars", 6, "securities", "members", "fx"),
  ];
}
