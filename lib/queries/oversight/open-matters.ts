import { APPEAL_OUTCOMES } from "../../governance/appeals/appeals";
import { describeMatter } from "../../governance/appeals/describe-matter";
import { matterOf } from "../../governance/appeals/matter";
import { dateOf, daysBetween, type CalendarDate } from "../../market/calendar-date";
import { upperFirst } from "../../wording/format";
import { date, figure, text, type ReportRow, type Scope, type Section } from "./section";

/** What was open at the period's end is reported as open, whatever has happened since. */
function endOf({ context, to, inPeriod }: Scope): { moment: Date; day: CalendarDate } {
  const [day = to] = [to, dateOf(context.workspace.now())].sort();
  return { moment: new Date(inPeriod.at.lt), day };
}

export async function complaints(scope: Scope): Promise<Section> {
  const { context, from, to, ofIndex, nameOf } = scope;
  const { workspace } = context;
  const end = endOf(scope);
  const appeals = await workspace.db.appeal.findMany({
    where: {
      ...ofIndex,
      receivedOn: { lte: to },
      OR: [{ decidedAt: null }, { decidedAt: { gte: new Date(from) } }],
    },
    include: { handler: true },
    orderBy: [{ receivedOn: "asc" }, { id: "asc" }],
  });
  const rows: ReportRow[] = [];
  for (const { id, kind, indexId, reviewId, appellant, receivedOn, decidedAt, ...appeal } of appeals) {
    const decided = decidedAt && decidedAt < end.moment ? dateOf(decidedAt) : null;
    rows.push({
      href: `/appeals#${id}`,
      amiss: !decided,
      cells: {
        ...{
          Received: receivedOn,
          From: appellant,
          Kind: upperFirst(kind),
          Index: nameOf(indexId),
          Grounds: appeal.grounds,
        },
        About: upperFirst((await describeMatter(workspace, indexId, matterOf(reviewId))).title),
        Outcome: decided ? APPEAL_OUTCOMES[appeal.outcome as keyof typeof APPEAL_OUTCOMES] : "Open",
        // The day of receipt is the series', which may be ahead of UTC.
        Days: Math.max(0, daysBetween(receivedOn, decided ?? end.day)),
        ...{ Handler: appeal.handler?.name ?? null, Decided: decided, Reasons: decided && appeal.resolution },
        Documents: await workspace.db.remark.count({ where: { subjectId: id } }),
      },
    });
  }
  return {
    title: "Appeals and complaints",
    tab: "Complaints",
    note: "Those that were open at any time in the period, as they stood at its end, with the days that each took or had waited.",
    none: "None was received or open.",
    columns: [
      ...[
        date("Received", 14),
        text("From", 20),
        text("Kind", 12),
        text("Index"),
        text("About", 32),
        text("Grounds"),
      ],
      ...[
        text("Handler"),
        figure("Documents"),
        date("Decided"),
        figure("Days", 7),
        text("Outcome", 14),
        text("Reasons"),
      ],
    ],
    lead: "From",
    verdict: "Outcome",
    rows,
  };
}

export async function openFollowUps(scope: Scope): Promise<Section> {
  const end = endOf(scope);
  const open = await scope.context.workspace.db.followUp.findMany({
    where: {
      ...scope.ofIndex,
      createdAt: { lt: end.moment },
      OR: [{ closedAt: null }, { closedAt: { gte: end.moment } }],
    },
    orderBy: { createdAt: "asc" },
  });
  return {
    title: "Open follow-ups",
    tab: "Follow-ups",
    note: "Those that were open at the end of the period, the oldest first.",
    none: "None was open.",
    columns: [
      date("Opened", 14),
      text("Index", 22),
      text("Follow-up", 44),
      figure("Days open", 10),
      date("Closed since", 14),
    ],
    lead: "Follow-up",
    rows: open.map(({ indexId, title, createdAt, closedAt }) => ({
      href: "/notices",
      cells: {
        ...{ Opened: dateOf(createdAt), Index: scope.nameOf(indexId), "Follow-up": title },
        ...{
          "Days open": daysBetween(dateOf(createdAt), end.day),
          "Closed since": closedAt && dateOf(closedAt),
        },
      },
    })),
  };
}
