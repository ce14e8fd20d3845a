import type { Context } from "../../governance/command";
import { whyNotManage } from "../../governance/committees/committee";
import type { TreatmentStage } from "../../governance/events/proposal";
import { recordReads } from "../../governance/reviews/embargo";
import { whyNotCheck } from "../../governance/routine/policy";
import type { RoutineRow } from "../../governance/routine/routine-list";
import { daysOf } from "../../governance/routine/work-out-together";
import type { CalendarDate } from "../../market/calendar-date";
import { openProposals } from "../events/open-proposals";
import { treatmentRow, type TreatmentRow } from "../events/treatment-rows";

export interface ListRow extends TreatmentRow, Pick<RoutineRow, "state" | "submitted" | "note" | "needs"> {
  delegation: number;
  /** What this person can do with it. */
  action: "submit" | "release" | null;
  whyNot: string | null;
}

export interface CommitteeRow {
  id: string;
  eventId: number;
  title: string;
  series: string;
  stage: TreatmentStage;
  effective: CalendarDate | null;
  why: string;
}

export interface RoutineView {
  rows: ListRow[];
  forCommittee: CommitteeRow[];
  /** Whether any series has a delegation in force. */
  delegated: boolean;
  last: { list: number; at: string; by: string; summary: string } | null;
}

/** The routine list, of the series that this person is inside, and what it leaves to their committees. */
export async function routineView(context: Context): Promise<RoutineView> {
  const { workspace, actor } = context;
  const { routine, others, delegations } = await openProposals(context);
  const byId = new Map(routine.map((row) => [row.proposal.id, row]));
  const whyNotRelease = ({ proposal, submitted, state }: RoutineRow): string | null =>
    state === "submitted" && submitted
      ? whyNotCheck(proposal.committee, submitted.by.id, actor)
      : "A manager must submit it.";

  const rows = routine.map((row): ListRow => {
    const { proposal, state, submitted, note, needs, delegation } = row;
    const action = state === "submitted" ? "release" : "submit";
    const lacking = needs.flatMap((id) => byId.get(id) ?? []).find(whyNotRelease);
    const whyNot =
      action === "submit"
        ? whyNotManage(proposal.committee, actor)
        : (whyNotRelease(row) ??
          (lacking
            ? `It builds on event ${lacking.proposal.event.id}, which must be released first.`
            : null));
    return {
      ...treatmentRow(proposal),
      ...{ state, submitted, note, needs, whyNot },
      delegation: delegation.id,
      action: whyNot ? null : action,
    };
  });
  await recordReads(context, rows, "Read it on the routine list");

  const release = await workspace.db.routineRelease.findFirst({ orderBy: { id: "desc" } });
  const entry = release && (await workspace.db.ledgerEntry.findUnique({ where: { seq: release.seq } }));
  return {
    rows,
    forCommittee: others
      .map(({ proposal, why }) => {
        const { id, event, series, stage } = proposal;
        return {
          id,
          series,
          stage,
          why,
          eventId: event.id,
          title: event.title,
          effective: daysOf(proposal)[0] ?? null,
        };
      })
      .sort((a, b) => (a.effective ?? "").localeCompare(b.effective ?? "") || a.eventId - b.eventId),
    delegated: [...delegations.values()].some(({ state }) => state === "in-force"),
    last: release && entry && { list: release.id, at: entry.at, by: entry.actorName, summary: entry.summary },
  };
}
