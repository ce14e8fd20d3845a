import { businessDays, later } from "../../market/business-days";
import type { InputOf } from "../../governance/all-commands";
import { proposalsFor, type Proposal } from "../../governance/events/proposal";
import { readEvent } from "../../governance/events/stored-event";
import { loadRevision } from "../../governance/reviews/load-review";
import { latestRelease } from "../../governance/reviews/releases";
import type { ReviewResult } from "../../engine/review-result";
import { dateOf } from "../../market/calendar-date";
import { dateIn } from "../../market/time-zone";
import { adjacentReview, effectiveDate, upcomingReview } from "../../rulebook/review-calendar";
import { seriesZone } from "../../rulebook/series-zone";
import { HOUR, type Cast, type DemoSession, type Scene } from "../demo-session";
import { submitList } from "./routine-scenes";

/** A split, a rights issue and a suspension that have been released, a takeover that is under way, and a new issue that awaits the manager. */
export function eventScenes(demo: DemoSession, now: Date): Scene[] {
  const { workspace } = demo;
  const rulebook = workspace.rulebooks.load("asia-top-capped");
  const today = dateOf(now);
  const inForce = effectiveDate(
    adjacentReview(rulebook, upcomingReview(rulebook, today), -1),
    rulebook.calendar,
  );
  const ago = (days: number): string => later(businessDays(today, -days), inForce);
  // Before the reviews that are under way were opened, so that those are up to date.
  const on = (date: string): number => Math.min(Date.parse(date) + 2 * HOUR, now.getTime() - 60 * HOUR);

  async function released(indexId: string): Promise<ReviewResult> {
    const release = await latestRelease(workspace.db, indexId);
    return (await loadRevision(workspace, release?.revisionHash ?? "")).result;
  }
  async function record({ manager }: Cast, facts: InputOf<"record-event">): Promise<number> {
    return (await demo.run(manager, "record-event", facts)).eventIds[0] ?? 0;
  }
  const proposals = async (eventId: number): Promise<Proposal[]> =>
    proposalsFor(workspace, await readEvent(workspace.db, eventId));
  async function submit({ manager, memberA }: Cast, { event, series, hash, id }: Proposal): Promise<string> {
    await demo.run(manager, "submit-event", { eventId: event.id, series, hash });
    const { id: motionId } = await workspace.db.motion.findFirstOrThrow({
      where: { subjectId: id, outcome: null },
    });
    await demo.run(memberA, "vote-on-motion", { motionId, choice: "approve" });
    return motionId;
  }
  async function recordAndRelease(cast: Cast, facts: InputOf<"record-event">): Promise<void> {
    const eventId = await record(cast, facts);
    for (const proposal of await proposals(eventId)) {
      await demo.run(cast.memberB, "vote-on-motion", {
        motionId: await submit(cast, proposal),
        choice: "approve",
      });
      await demo.run(cast.manager, "release-event", {
        eventId,
        series: proposal.series,
        hash: proposal.hash,
      });
    }
  }

  return [
    {
      at: on(ago(28)),
      async play(cast) {
        const id = (await released("korea-tech-20")).lines[4]?.id;
        await recordAndRelease(cast, {
          type: "split",
          id,
          announcedOn: ago(28),
          date: businessDays(ago(24), 1),
          ratio: "5",
        });
      },
    },
    {
      at: on(ago(16)),
      async play(cast) {
        const { id, price } = (await released("korea-tech-20")).lines[7] ?? {};
        const terms = { ratio: "1.2", amount: String(Math.round(Number(price) / 2)) };
        await record(cast, {
          type: "rights",
          id,
          announcedOn: ago(16),
          date: businessDays(ago(13), 1),
          ...terms,
        });
        await demo.run(cast.checker, "release-routine", { rows: await submitList(demo, cast.manager) });
      },
    },
    {
      at: on(ago(6)),
      async play(cast) {
        const id = (await released("asia-top-capped")).lines[21]?.id;
        await recordAndRelease(cast, { type: "suspension", id, announcedOn: ago(6), date: ago(6) });
      },
    },
    {
      at: on(today),
      async play(cast) {
        const { companies } = await released("asia-top-capped");
        const target = companies.filter(({ isMember }) => isMember)[24]?.lines[0];
        const buyer = (await released("cnbc-asia-100")).companies.find(
          ({ rank, isMember }) => rank !== null && !isMember,
        );
        const date = businessDays(today, 5);
        const facts = {
          id: target?.id,
          otherId: buyer?.lines[0]?.id,
          acceptance: "0.91",
          announcedOn: ago(3),
          date,
        };
        const eventId = await record(cast, { type: "takeover", ...facts });
        const { hash = "" } = (await proposals(eventId)).find(({ series }) => series === "GEIS") ?? {};
        const reason =
          "Made up for the demo. The offer is unconditional, and the shares stop trading the day before.";
        await demo.run(cast.manager, "decide-event", {
          eventId,
          series: "GEIS",
          hash,
          kind: "terms",
          effective: date,
          reason,
        });
        await submit(cast, (await proposals(eventId)).find(({ series }) => series === "GEIS") as Proposal);

        const issue = {
          id: "DIN900",
          name: "Madeup Grid Power",
          country: "IN",
          market: "Main Board",
          currency: "INR",
          icb: "65101015",
        };
        const offer = {
          price: "1700",
          shares: "9000000000",
          offeredShares: "2700000000",
          publicVotes: "0.3",
        };
        await record(cast, {
          type: "new_issue",
          ...issue,
          ...offer,
          announcedOn: ago(3),
          date: businessDays(dateIn(seriesZone([rulebook]), now), 1),
        });
      },
    },
  ];
}
