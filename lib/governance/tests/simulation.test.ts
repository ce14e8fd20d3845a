import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { expect, test } from "vitest";
import { verifyLog } from "../../ledger/verify-log";
import { approvalModel } from "../../testing/approval-model";
import { committee, REASON } from "../../testing/committee";
import { line } from "../../testing/lines";
import { files, id, range } from "../../testing/market";
import { COMMANDS } from "../all-commands";
import { Refusal } from "../refusal";

/** `SIMULATION_SEEDS=20` makes that many longer runs. */
const STEPS = process.env.SIMULATION_SEEDS ? 1000 : 400;
const MEMBERS = ["ann", "ben", "cat", "dan", "dual"];
const RULES =
  "id: tiny\nselection: { count: 2 }\ncalendar: { months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] }\n";

test.each(range(1, Number(process.env.SIMULATION_SEEDS ?? 1)))(
  `${STEPS} random commands publish nothing without an independent quorum on that revision (seed %i)`,
  async (seed) => {
    const { workspace, db, run, items, turnTo, context } = await committee();
    await run("admin", "add-index", {
      files: { rulebook: { name: "tiny.yaml", bytes: Buffer.from(RULES) } },
    });
    const everyone = [...MEMBERS, "manager", "admin", "auditor"];
    const model = approvalModel(everyone.map((who) => context(who).actor));
    const generator = xoroshiro128plus(seed);
    const below = (limit) => uniformInt(generator, 0, limit - 1);
    const pick = (list) => list[below(list.length)];

    // C01 and C02 always lead, so only an override changes the membership. The figures move too little to be doubted.
    let price = 1000;
    const securities = (size) =>
      range(1, 3).map((rank) => ({
        ...line(id(rank), "KR", (100 + size - rank) * 1e6),
        price: (price += 0.25),
      }));
    const manager = () => (below(12) === 0 ? "dual" : "manager");
    const member = () => pick(MEMBERS);
    const admin = () => "admin";
    const reason = REASON;
    const nextMonth = () =>
      `${2026 + Math.floor((model.releasedReviews() + 3) / 12)}-${String(((model.releasedReviews() + 3) % 12) + 1).padStart(2, "0")}`;
    function seats() {
      const absent = pick([...MEMBERS, null]);
      const memberIds = MEMBERS.filter((who) => who !== absent);
      const quorum = pick([2, 2, 2, 3]);
      return {
        series: "tiny",
        chairId: memberIds[0],
        memberIds,
        managerIds: ["manager", "dual"],
        quorum,
        higherQuorum: quorum + below(2),
        reason,
      };
    }
    function access() {
      const userId = model.disabled()[0] ?? pick(MEMBERS);
      const roles = context(userId).actor.roles;
      return model.disabled().length > 0
        ? { userId, roles, active: true }
        : pick([
            { userId, roles, active: false },
            { userId, roles: ["auditor"], active: true },
          ]);
    }
    const unanswered = async () =>
      (await items()).filter(({ answer }) => !answer).map(({ subject }) => subject);

    /** Each with its usual sender, its input, and its weight while the review is closed, a draft, or submitted. */
    const MOVES = [
      [
        "open-review",
        manager,
        () => ({ indexId: "tiny", month: nextMonth(), files: files({ securities: securities(10) }) }),
        [12, 1, 1],
      ],
      ["open-amendment", manager, () => ({ kind: pick(["amendment", "recalculation"]), reason }), [12, 1, 1]],
      ["accept-changes", manager, async () => ({ subjects: await unanswered() }), [0, 12, 0]],
      ["submit-review", manager, () => ({}), [2, 30, 2]],
      [
        "override-company",
        manager,
        () => ({
          ...pick([
            { company: "C01", action: "force-out" },
            { company: "C03", action: "force-in" },
          ]),
          clause: "determination",
          reason,
        }),
        [2, 5, 1],
      ],
      ["load-files", manager, () => ({ files: files({ securities: securities(11 + below(9)) }) }), [2, 2, 1]],
      ["discard-review", manager, () => ({ reason }), [1, 1, 1]],
      [
        "cast-vote",
        member,
        () => ({ choice: pick([...Array(14).fill("approve"), "abstain", "reject"]), comment: reason }),
        [3, 3, 60],
      ],
      [
        "withdraw-submission",
        manager,
        async () => ({ motionId: (await db.motion.findFirst({ orderBy: { at: "desc" } }))?.id, reason }),
        [1, 1, 1],
      ],
      ["declare-conflict", member, () => ({ interest: reason, recused: below(2) === 0 }), [1, 1, 2]],
      ["announce-review", manager, () => ({ revisableUntil: "2026-03-20" }), [1, 1, 5]],
      ["release-review", manager, () => ({}), [3, 3, 10]],
      ["set-committee", admin, seats, [1, 1, 2]],
      ["change-person", admin, access, [2, 2, 3]],
    ];

    // A review that has its quorum is soon published, and one that can no longer get it is soon discarded.
    const urgency = (name, review) => {
      if (!review?.votes) return 1;
      if (model.whyNotPublish(review.revision) === null) return name.match(/release|announce/) ? 8 : 1;
      return model.isExhausted() && name.match(/discard|set-committee|change-person/) ? 15 : 1;
    };

    const counts = { done: 0, refused: 0, refusedPublications: 0, stale: 0 };
    const published = [];
    for (const step of range(1, STEPS)) {
      const review = model.current();
      const phase = !review?.open ? 0 : review.votes ? 2 : 1;
      const [name, sender, makeInput] = pick(
        MOVES.flatMap((move) => Array(move[3][phase] * urgency(move[0], review)).fill(move)),
      );
      const who = below(10) === 0 ? pick(everyone) : sender();
      const revisionHash = review && (below(7) === 0 ? pick(review.revisions) : review.revision);
      const input = { reviewId: review?.id, revisionHash, ...(await makeInput()) };
      const publishes = name === "release-review" || name === "announce-review";
      const where = `step ${step}: ${who} ${name}`;

      // The sender's roles are those of their first sign-in, however they have changed since.
      const response = await COMMANDS[name].run(context(who), input, `step ${step}`).catch((error) => {
        if (error instanceof Refusal) return error;
        throw error;
      });
      if (response instanceof Refusal) {
        counts.refused++;
        if (response.message.includes("changed since you loaded")) counts.stale++;
        if (publishes && response.message.includes("approvals from")) {
          counts.refusedPublications++;
          expect(model.whyNotPublish(revisionHash), where).not.toBeNull();
        }
        continue;
      }
      counts.done++;
      if (publishes) {
        expect(model.whyNotPublish(revisionHash), where).toBeNull();
        published.push({ revisionHash, approvedBy: model.approvers() });
      }
      model.record(who, name, input, response);
      turnTo(model.current()?.id);
    }

    const stored = await db.publication.findMany({ orderBy: { throughSeq: "asc" } });
    expect(stored).toMatchObject(published);
    expect(new Set((await db.releasedFile.findMany()).map((file) => file.revisionHash))).toEqual(
      new Set(published.map((made) => made.revisionHash)),
    );
    expect(await verifyLog(db, workspace.notary)).toMatchObject({ intact: true });

    const ofKind = (...kinds) => stored.filter(({ kind }) => kinds.includes(kind)).length;
    const reached = {
      ...counts,
      releases: ofKind("release"),
      amendments: ofKind("amendment", "recalculation"),
      announcements: ofKind("announcement"),
    };
    const least = {
      done: 300,
      refused: 300,
      refusedPublications: 50,
      stale: 20,
      releases: 10,
      amendments: 5,
      announcements: 2,
    };
    for (const [what, count] of Object.entries(least))
      expect(reached[what], what).toBeGreaterThanOrEqual(Math.ceil((count * STEPS) / 1000));
  },
);
