import type { Context } from "../../governance/command";
import { readCommittee, seriesOf, whyNotManage } from "../../governance/committees/committee";
import { indexToday } from "../../governance/intraday/live-index";
import type { SpellKind } from "../../governance/intraday/live-store";
import { releaseClauses } from "../../governance/intraday/release-clauses";
import { isDuring, sessionOn } from "../../intraday/session";
import { homeOf } from "../../rulebook/home-currency";
import type { Intraday } from "../../rulebook/intraday-rules";
import type { Clause } from "../../rulebook/rulebook";
import {
  liveBoard,
  livePoints,
  liveState,
  type BoardRow,
  type LivePoint,
  type LiveState,
} from "./live-board";

export interface Spell {
  id: string;
  kind: SpellKind;
  cause: string;
  startedAt: string;
  endedAt: string | null;
  endedBy: string | null;
  outcome: string | null;
}

export interface LiveDetail extends LiveState {
  lines: number;
  /** The ends of the chart, where the day has fixed hours. */
  span: [opens: number, closes: number] | null;
  /** Whether the rulebook's own hours are running, which in the demo is a separate matter. */
  inHours: boolean;
  points: LivePoint[];
}

export interface LiveView {
  at: number;
  simulated: boolean;
  board: BoardRow[];
  index: {
    id: string;
    name: string;
    currency: string;
    intraday: Intraday | null;
    clauses: Record<string, Clause>;
  };
  detail: LiveDetail | null;
  obstacle: string | null;
  /** Those that are open, and the last few that have ended. */
  spells: Spell[];
  releaseClauses: string[];
  whyNotManage: string | null;
}

/** Of the index named, or else of the first that has a level. It is all made from released reviews. */
export async function liveView({ workspace, actor }: Context, indexId?: string): Promise<LiveView> {
  const now = workspace.now();
  const board = await liveBoard(workspace, now);
  const id = indexId ?? (board.find(({ state }) => state) ?? board[0])?.id ?? "";
  const { rulebook, live: index } = await indexToday(workspace, id, now);
  const state = index && (await liveState(workspace, index, now));
  const day = state && index.rules.hours && !workspace.demo ? sessionOn(index.rules, state.date) : null;
  const spells = await workspace.db.liveSpell.findMany({
    where: { indexId: id },
    orderBy: { endedAt: { sort: "desc", nulls: "first" } },
    take: 8,
  });
  const { name, intraday = null } = rulebook;
  const cited = [
    ...releaseClauses(rulebook),
    ...(intraday ? ("endOfDay" in intraday ? [intraday.endOfDay] : [intraday.clauses.hours]) : []),
  ];
  const clauses = Object.fromEntries(
    Object.entries(rulebook.clauses).filter(([clause]) => cited.includes(clause)),
  );
  return {
    at: now.getTime(),
    simulated: workspace.demo,
    board,
    obstacle: index?.obstacle ?? null,
    index: { id, name, currency: homeOf(rulebook), intraday, clauses },
    detail: state && {
      ...state,
      lines: index.opening?.lines.length ?? 0,
      span: day && [day.opens, day.closes],
      inHours: isDuring(index.official, now.getTime()),
      points: await livePoints(workspace, id, state.date),
    },
    spells: spells.map(({ id: spellId, kind, cause, startedAt, endedAt, endedBy, outcome }) => ({
      id: spellId,
      kind: kind as SpellKind,
      cause,
      startedAt: startedAt.toISOString(),
      endedAt: endedAt?.toISOString() ?? null,
      endedBy,
      outcome,
    })),
    releaseClauses: releaseClauses(rulebook),
    whyNotManage: whyNotManage(await readCommittee(workspace.db, seriesOf(rulebook)), actor),
  };
}
