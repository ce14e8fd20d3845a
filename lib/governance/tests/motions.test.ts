import { describe, expect, test } from "vitest";
import { sha256 } from "../../ledger/hash";
import { readDetails } from "../../ledger/read-details";
import { inbox } from "../../queries/inbox/inbox";
import { everyIndexStatus } from "../../queries/indices/index-status";
import { LogFilter, readLog } from "../../queries/record/decision-log";
import { writeRulebook } from "../../rulebook/write-rulebook";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { ladder, rulebooks } from "../../testing/market";
import { movingIn } from "../../testing/moving-in";
import { listMotions, readMotion } from "../committees/motion";
import { SUBJECT_KINDS } from "../committees/subject-kinds";
import { proposalsFor } from "../events/proposal";
import { readEvent } from "../events/stored-event";
import { dueRecalculation } from "../levels/recalculation";
import { admittedDue } from "../../queries/levels/admitted-due";
import { levelView } from "../../queries/levels/level-view";

const [INDEX, SERIES] = ["korea-tech-20", "Asia Tech+"];
const KOREA = writeRulebook(rulebooks.load(INDEX));
const FOUR = { memberIds: ["ann", "ben", "cat", "dan"], quorum: 3, higherQuorum: 3 };

async function proposeRules(c, rules = KOREA.replace("enterAt: 15", "enterAt: 13")) {
  const terms = { indexId: INDEX, title: "Other ranks", rationale: REASON, effectiveOn: "2026-09-21", rules };
  const { changeId } = await c.run("manager", "propose-rule-change", terms);
  await c.run("manager", "record-consultation", { changeId, party: "Index users", response: REASON });
  return changeId;
}

/** For each kind of subject: makes one, and gives the ways to submit and to release it. */
const SUBJECTS = {
  async review(c) {
    await c.open();
    return { submit: c.submit, release: () => c.act("manager", "release-review") };
  },
  async event(c) {
    await c.open().then(c.release);
    c.setDay("2026-04-14");
    const facts = { type: "split", id: "C05", ratio: 2, announcedOn: "2026-04-14", date: "2026-04-20" };
    const [eventId] = (await c.run("manager", "record-event", facts)).eventIds;
    const [{ hash }] = await proposalsFor(c.workspace, await readEvent(c.db, eventId));
    const manage = (name) => () => c.run("manager", name, { eventId, series: SERIES, hash });
    return { submit: manage("submit-event"), release: manage("release-event") };
  },
  async recalculation(c) {
    const { result } = await c.open().then(c.release);
    c.setDay("2026-03-27");
    const prices = ["2026-03-23", "2026-03-24"].flatMap((date) =>
      result.lines.map(({ id }) => ({ id, date, price: 1 })),
    );
    await loadDaily(c.context("manager"), { prices });
    await publishDaily(c.context("manager"), INDEX);
    const correct = (price) =>
      loadDaily(c.context("manager"), { prices: [{ id: "C01", date: "2026-03-24", price }] });
    await correct(1.1);
    let hash;
    const manage = (name) => async () => {
      hash = (await dueRecalculation(c.workspace, INDEX))?.hash ?? hash;
      return c.run("manager", name, { indexId: INDEX, hash, reason: REASON });
    };
    return { submit: manage("propose-recalculation"), release: manage("release-recalculation"), correct };
  },
  opening(c) {
    c.setDay("2026-04-14");
    let hash;
    return {
      submit: async () => ({ hash } = await movingIn(c).propose()),
      release: () => c.run("manager", "release-opening", { indexId: INDEX, hash }),
    };
  },
  async launch(c) {
    const text = `id: mine\nseries: ${SERIES}\n`;
    const { draftId } = await c.run("manager", "save-draft", { name: "Mine", text });
    const manage = (name) => () => c.run("manager", name, { draftId, hash: sha256(text), reason: REASON });
    return { submit: manage("propose-launch"), release: manage("release-launch") };
  },
  "rule-change"(c) {
    let changeId;
    return {
      submit: async () => (changeId = await proposeRules(c)),
      release: () => c.run("manager", "release-rule-change", { changeId }),
    };
  },
  delegation(c) {
    const terms = { series: SERIES, scope: ["actions"], until: "2026-12-31", reason: REASON };
    let delegationId;
    return {
      submit: async () => ({ delegationId } = await c.run("manager", "propose-delegation", terms)),
      release: () => c.run("manager", "release-delegation", { delegationId }),
    };
  },
};

/** Something of this kind before a committee of four, with a quorum of three. */
async function before(kind) {
  const c = await committee();
  const subject = await SUBJECTS[kind](c);
  await c.seat(SERIES, FOUR);
  let motionId;
  async function submit() {
    await subject.submit();
    motionId = (await listMotions(c.db, { outcome: null }))[0].id;
  }
  await submit();
  return {
    ...c,
    ...subject,
    submit,
    motion: () => readMotion(c.db, motionId),
    async cast(choices) {
      for (const [who, choice] of Object.entries(choices))
        await c.run(who, "vote-on-motion", { motionId, choice, comment: REASON });
    },
    withdraw: (who = "manager") => c.run(who, "withdraw-submission", { motionId, reason: REASON }),
    declare: (who, recused) => c.run(who, "declare-conflict", { motionId, interest: REASON, recused }),
  };
}

const inboxOf = async (c, who) => inbox(c.context(who), await everyIndexStatus(c.context(who)));
const told = async (c, who) =>
  (await inboxOf(c, who)).map(({ title, detail }) => `${title}. ${detail}`).join("\n");

test("every kind of subject is tested here", () => {
  expect(Object.keys(SUBJECTS).sort()).toEqual(Object.keys(SUBJECT_KINDS).sort());
});

describe.each(Object.keys(SUBJECTS))("a motion on a %s", (kind) => {
  test("one aside, two for and one abstaining is in the inbox, and a changed vote ends it", async () => {
    const c = await before(kind);
    await c.cast({ dan: "stand-aside", ann: "approve", ben: "approve" });
    expect(await told(c, "manager")).not.toContain("out of reach");
    expect(await told(c, "cat")).toContain("2 of 3 approvals so far");
    await c.cast({ cat: "abstain" });
    for (const who of ["manager", "cat", "ann"])
      expect(await told(c, who), who).toContain(
        "Its quorum is out of reach. It needs 3 approvals, and cannot get them while cat abstains.",
      );
    expect(await told(c, "admin")).not.toContain("quorum");

    await c.cast({ ann: "abstain", cat: "approve" });
    await expect(c.release()).rejects.toThrow("needs 3 approvals from committee members and has 2");
    await expect(c.cast({ cat: "approve" })).rejects.toThrow("voted that way already");
    await c.cast({ ann: "approve" });
    expect((await c.log({ actorId: "ann" })).map(({ summary }) => summary)).toContainEqual(
      expect.stringMatching(/in place of an abstention \(approval 3; 3 needed\)$/),
    );
    // The approval that makes its quorum releases a change of rules.
    if (kind !== "rule-change") await c.release();
    expect(await c.motion()).toMatchObject({ outcome: "carried", approvedBy: ["ben", "cat", "ann"] });
    await expect(c.cast({ ben: "abstain" })).rejects.toThrow("has been released");
    await expect(c.withdraw()).rejects.toThrow("has been released");
  });

  test("a withdrawal or a rejection ends its votes but not a recusal, and a lowered quorum lets it be released", async () => {
    const c = await before(kind);
    await c.cast({ dan: "approve", ann: "approve" });
    await c.declare("dan", true);
    await c.declare("ann", false);
    await expect(c.withdraw("dual")).rejects.toThrow(/manager/);
    await c.withdraw();
    await expect(c.withdraw()).rejects.toThrow("has been withdrawn");
    await expect(c.cast({ ben: "approve" })).rejects.toThrow("has been withdrawn");
    await expect(c.release()).rejects.toMatchObject({ kind: "conflict" });

    await c.submit();
    await c.cast({ ben: "approve" });
    await c.cast({ ben: "reject" });
    await c.submit();
    await expect(c.cast({ dan: "approve" })).rejects.toThrow("You have stood aside");
    await c.cast({ ann: "approve", ben: "approve" });
    await expect(c.release()).rejects.toThrow("needs 3 approvals from committee members and has 2");

    await c.declare("cat", true);
    expect(await told(c, "manager")).toContain("It needs 3 approvals, and 2 members can vote.");
    expect(await told(c, "admin")).toContain("The Asia Tech+ committee cannot reach its quorum");
    expect(await told(c, "admin")).not.toMatch(/C05|Recalculation/);
    await c.seat(SERIES, { ...FOUR, quorum: 2, higherQuorum: 2 });
    expect(await told(c, "manager")).toContain("The committee has approved it.");
    await c.release();
    expect(await c.motion()).toMatchObject({ outcome: "carried", approvedBy: ["ann", "ben"] });
    await expect(c.release()).rejects.toMatchObject({ kind: "conflict" });
  });
});

test("a recalculation is under embargo until its release, a later correction stops its vote, and a recusal ends with it", async () => {
  const c = await before("recalculation");
  const outsiderSees = async () =>
    (await readLog(c.context("admin"), LogFilter.parse({}))).rows.some(({ summary }) =>
      summary.startsWith("Put “Recalculation"),
    );
  const shown = async (who) => admittedDue(c.context(who), await levelView(c.context(who), INDEX, {}));
  expect(await shown("admin")).toBe("embargoed");
  expect((await shown("ann")).readings.rows).toMatchObject([{ who: "ann" }]);
  await c.cast({ dan: "stand-aside" });
  await expect(c.cast({ dual: "approve" })).rejects.toMatchObject({ kind: "forbidden" });
  await c.correct(1.2);
  await expect(c.cast({ ann: "approve" })).rejects.toThrow("Its inputs have changed");
  expect(await inboxOf(c, "manager")).toContainEqual(expect.objectContaining({ action: "Submit it again" }));
  expect(await told(c, "ann")).not.toContain("Recalculation");

  await c.submit();
  await c.cast({ ann: "approve", ben: "approve", cat: "approve" });
  expect(await outsiderSees()).toBe(false);
  await c.release();
  expect(await outsiderSees()).toBe(true);
  await c.correct(1.3);
  await c.submit();
  await c.cast({ dan: "approve" });
});

test("standing aside from a change of rules does not bar a vote on one about other settings", async () => {
  const c = await before("rule-change");
  await c.cast({ dan: "stand-aside" });
  await c.withdraw();
  const changeId = await proposeRules(c, KOREA.replace("exitAt: 25", "exitAt: 26"));
  expect(await c.run("dan", "vote-on-rule-change", { changeId, choice: "approve" })).toEqual({
    state: "proposed",
  });
});

test("a withdrawn approval of the membership is no basis for a vote on the weights alone", async () => {
  const c = await committee();
  await c.open({ ...STANDARD, cappingPrices: [] }).then(c.approve);
  await c.run("manager", "withdraw-submission", {
    motionId: (await c.review()).submission.id,
    reason: REASON,
  });
  await c.load({ cappingPrices: STANDARD.cappingPrices });
  await c.submit();
  expect((await c.review()).tally.rule).toBe("ordinary");
});

test("the approval that releases a change of rules logs the release, and who approved it", async () => {
  const c = await before("rule-change");
  await c.cast({ ann: "approve", ben: "approve", cat: "approve" });
  expect((await c.log()).slice(-2).map(readDetails)).toMatchObject([
    { action: "vote-on-rule-change", details: { choice: "approve" } },
    { action: "release-rule-change", details: { approvedBy: ["ann", "ben", "cat"], quorum: 3 } },
  ]);
});

test("a new amendment has nothing of the votes on one that was discarded", async () => {
  const c = await committee();
  await c.open().then(c.release);
  async function startAgain() {
    await c.act("manager", "discard-review", { reason: REASON });
    await c.amend();
    expect((await c.review()).voided).toBeNull();
  }
  const reprice = (price) =>
    c.load({
      cappingPrices: STANDARD.cappingPrices.map(({ id }) => ({ id, price: id === "C01" ? price : 1 })),
    });
  await c.amend();
  await reprice(2);
  await c.submit();
  await c.act("ann", "cast-vote", { choice: "send-back", comment: REASON });
  expect((await c.review()).voided.outcome).toBe("rejected");
  await startAgain();

  await reprice(3);
  await c.approve();
  await startAgain();
  await reprice(4);
  await c.submit();
  expect((await c.review()).tally.rule).toBe("ordinary");
});

test("a submitted amendment is in the inbox while the next review is open", async () => {
  const c = await committee();
  const march = await c.open().then(c.release);
  await c.open({ securities: ladder(30) }, { month: "2026-09" });
  c.turnTo(march.id);
  await c.amend();
  await c.override("C25", "keep");
  await c.submit();
  const reviews = async (who) =>
    (await inboxOf(c, who))
      .filter(({ href }) => href.startsWith("/reviews/korea"))
      .map(({ title, action }) => [title, action]);
  const amendment = "Korea Tech+ 20 Capped, March 2026 (amendment)";
  expect(await reviews("ann")).toEqual([[amendment, "Review and vote"]]);
  await c.vote("ann", "ben");
  expect(await reviews("manager")).toEqual([
    [amendment, "Release"],
    ["Korea Tech+ 20 Capped, September 2026", expect.any(String)],
  ]);
});

test("a committee of two can be set up, and can approve a departure from the rules", async () => {
  const c = await committee();
  await c.seat(SERIES, { chairId: "ann", memberIds: ["ann", "ben"], quorum: 2, higherQuorum: 2 });
  await c.open();
  await c.override("C25", "keep");
  expect((await c.release()).state).toBe("released");
});
