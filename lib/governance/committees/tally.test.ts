import fc from "fast-check";
import { expect, test } from "vitest";
import { tally } from "./tally";

const PEOPLE = ["a", "b", "c", "d", "e"];
const named = (id) => ({ id, name: id });
const some = fc.subarray(PEOPLE, { maxLength: 2 });
const vote = (id, choice) => ({ voter: named(id), choice });

const questions = fc
  .record({
    left: some,
    preparerIds: some,
    aside: some,
    quorum: fc.integer({ min: 2, max: 3 }),
    more: fc.integer({ min: 0, max: 1 }),
    departs: fc.boolean(),
    needsChair: fc.boolean(),
    votes: fc.array(fc.tuple(fc.constantFrom(...PEOPLE), fc.constantFrom("approve", "approve", "abstain"))),
  })
  .map(({ left, aside, quorum, more, votes, ...terms }) => ({
    ...terms,
    committee: { chairId: "a", quorum, higherQuorum: quorum + more },
    members: PEOPLE.filter((id) => !left.includes(id)).map(named),
    conflicts: aside.map((id) => ({ member: named(id), recused: true })),
    votes: votes.map(([id, choice]) => vote(id, choice)),
    basis: null,
    outcome: null,
  }));

test("a quorum is out of reach exactly when the votes still to come cannot meet it", () => {
  fc.assert(
    fc.property(questions, (question) => {
      const metWith = (ids) =>
        tally({ ...question, votes: [...question.votes, ...ids.map((id) => vote(id, "approve"))] }).met;
      const silent = PEOPLE.filter((id) => !question.votes.some(({ voter }) => voter.id === id));
      expect(tally(question).outOfReach).toBe(
        metWith(silent) ? null : metWith(PEOPLE) ? "abstentions" : "seats",
      );
    }),
    { numRuns: 500 },
  );
});

test("only the last word of a seated, independent member counts", () => {
  fc.assert(
    fc.property(questions, (question) => {
      const { votes, members, preparerIds, conflicts, committee, departs, needsChair } = question;
      const last = Object.fromEntries(votes.map(({ voter, choice }) => [voter.id, choice]));
      const barred = [...preparerIds, ...conflicts.map(({ member }) => member.id)];
      const expected = members
        .map(({ id }) => id)
        .filter((id) => last[id] === "approve" && !barred.includes(id));
      const { approvers, met } = tally(question);
      expect([approvers.toSorted(), met]).toEqual([
        expected,
        expected.length >= (departs ? committee.higherQuorum : committee.quorum) &&
          (!needsChair || expected.includes("a")),
      ]);
    }),
    { numRuns: 500 },
  );
});
