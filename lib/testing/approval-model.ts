/**
 * Who may be counted towards a publication, worked out from the commands that succeeded and nothing else. It
 * shares no code with the product and never reads its database.
 */
export function approvalModel(actors) {
  const people = new Map(actors.map(({ id, roles }) => [id, { roles, active: true }]));
  const reviews = [];
  let seats = { memberIds: null, quorum: 2, higherQuorum: 2 };

  const current = () => reviews.findLast(({ discarded }) => !discarded);
  const canVote = (who) => people.get(who).active && people.get(who).roles.includes("member");
  const isIndependent = (who) =>
    canVote(who) &&
    (seats.memberIds?.includes(who) ?? true) &&
    !current().preparers.has(who) &&
    !current().recused.has(who);

  function approvers() {
    const { votes, revision } = current();
    return (votes ?? [])
      .filter((vote) => vote.choice === "approve" && vote.revision === revision)
      .map(({ who }) => who)
      .filter(isIndependent);
  }

  function whyNotPublish(revision) {
    const review = current();
    if (!review.open || revision !== review.revision) return "not the revision under way";
    const needed = review.departs ? seats.higherQuorum : seats.quorum;
    return approvers().length >= needed ? null : `${approvers().length} of ${needed} approvals`;
  }

  function record(who, name, input, response) {
    if (name === "set-committee") seats = input;
    if (name === "change-person") people.set(input.userId, input);
    if (name === "open-review")
      reviews.push({ id: response.reviewId, revisions: [], preparers: new Set(), recused: new Set() });
    const review = current();
    if (response.revisionHash) {
      Object.assign(review, { open: true, revision: response.revisionHash, votes: null });
      review.revisions.push(response.revisionHash);
    }
    if (response.revisionHash || name === "submit-review") review.preparers.add(who);
    if (name === "override-company") review.departs = true;
    if (name === "submit-review") review.votes = [];
    if (name === "withdraw-submission") review.votes = null;
    if (name === "declare-conflict" && input.recused) review.recused.add(who);
    if (name === "cast-vote") {
      review.votes = review.votes.filter((vote) => vote.who !== who);
      review.votes.push({ who, choice: input.choice, revision: input.revisionHash });
      if (input.choice === "reject") review.votes = null;
    }
    if (name === "release-review") review.released = { revision: review.revision, departs: review.departs };
    if (name === "release-review" || name === "discard-review")
      Object.assign(review, { open: false, votes: null }, review.released ?? { discarded: true });
  }

  return {
    current,
    approvers,
    whyNotPublish,
    record,
    isExhausted: () =>
      [...people.keys()]
        .filter(isIndependent)
        .every((who) => current().votes.some((vote) => vote.who === who)),
    releasedReviews: () => reviews.filter(({ released }) => released).length,
    disabled: () =>
      actors.filter(({ id, roles }) => roles.includes("member") && !canVote(id)).map(({ id }) => id),
  };
}
