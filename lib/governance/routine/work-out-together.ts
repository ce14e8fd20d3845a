import { stepsOf } from "../../history/index-record";
import { groupBy } from "../../market/group-by";
import { ALL_KNOWN } from "../../market/market-at";
import { proposalsFor, type Proposal } from "../events/proposal";
import type { StoredEvent } from "../events/stored-event";
import { Refusal } from "../refusal";
import type { World } from "../timeline/load-world";
import type { Workspace } from "../workspace";

/** A treatment as the rules give it with nothing else released. */
export interface Candidate {
  event: StoredEvent;
  proposal: Proposal;
}

/** A treatment as it is once the others are released with it. */
export interface Together {
  proposal: Proposal;
  /** The treatments without which it would be different. */
  needs: string[];
}

/**
 * A share change is measured against the shares that a split on the same list will leave. So the rows that meet on a
 * company are worked out again on top of each other until none moves, which takes a round for each link of a chain.
 * A row that then no longer `belongs`, because another has done its work, comes back too but is built on by none.
 */
export async function workOutTogether(
  workspace: Workspace,
  world: World,
  candidates: readonly Candidate[],
  belongs: (proposal: Proposal) => boolean,
): Promise<Together[]> {
  const alone = new Map(candidates.map(({ proposal }) => [proposal.id, proposal]));
  const now = new Map(alone);
  const meeting = meetingEvents(candidates);
  for (let round = 0, moved = meeting.length > 0; moved; round++) {
    if (round > meeting.length + 1)
      throw new Refusal(
        "conflict",
        "Some of these rows cannot be worked out together. Release them one by one.",
      );
    const after = withReleased(world, [...now.values()].filter(belongs));
    moved = false;
    for (const [event, own] of meeting) {
      const proposals = await proposalsFor(workspace, event, after);
      for (const { proposal } of own) {
        const next = proposals.find(({ id }) => id === proposal.id) ?? {
          ...proposal,
          indices: [],
          hash: "",
          stage: "no-change",
        };
        moved ||= next.hash !== now.get(proposal.id)?.hash;
        now.set(proposal.id, next);
      }
    }
  }

  const rows = [...now.values()];
  return rows.map((proposal) => {
    const first = alone.get(proposal.id) as Proposal;
    if (first.hash === proposal.hash) return { proposal, needs: [] };
    const companies = new Set([...companiesOf(first), ...companiesOf(proposal)]);
    const last = [...daysOf(first), ...daysOf(proposal)].sort().at(-1) ?? "";
    const needs = rows.filter(
      (other) =>
        other !== proposal &&
        other.series === proposal.series &&
        belongs(other) &&
        other.indices.some(({ changes }) =>
          changes.some(({ company, effective }) => companies.has(company) && effective <= last),
        ),
    );
    return { proposal, needs: needs.map(({ id }) => id) };
  });
}

const companiesOf = ({ indices }: Proposal): string[] =>
  indices.flatMap(({ changes }) => changes.map(({ company }) => company));

/** In order. */
export const daysOf = ({ indices }: Pick<Proposal, "indices">): string[] =>
  indices.flatMap(({ changes }) => changes.map(({ effective }) => effective)).sort();

/** A routine treatment reads only its own company's holdings, except that a quarterly update reads them all. */
function meetingEvents(candidates: readonly Candidate[]): [StoredEvent, Candidate[]][] {
  const events = [...groupBy(candidates, ({ event }) => event)];
  const touched = events.map(([, own]) => new Set(own.flatMap(({ proposal }) => companiesOf(proposal))));
  const counts = groupBy(
    touched.flatMap((companies) => [...companies]),
    (company) => company,
  );
  return events.filter(([{ facts }], place) =>
    facts.type === "quarterly_update"
      ? events.length > 1
      : [...(touched[place] ?? [])].some((company) => (counts.get(company)?.length ?? 0) > 1),
  );
}

function withReleased(world: World, proposals: readonly Proposal[]): World {
  const coming = groupBy(
    proposals.flatMap(({ event, indices }) => indices.map((treatment) => ({ event, treatment }))),
    ({ treatment }) => treatment.index,
  );
  const steps = new Map(
    [...coming].map(([index, own]) => [
      index,
      own.flatMap(({ event, treatment }) => stepsOf(event, treatment, { settledAt: ALL_KNOWN })),
    ]),
  );
  return {
    ...world,
    recordsOn: (day) =>
      world
        .recordsOn(day)
        .map((record) => ({ ...record, steps: [...record.steps, ...(steps.get(record.rulebook.id) ?? [])] })),
  };
}
