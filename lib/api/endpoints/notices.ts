import { z } from "zod";
import { eventOfTreatment } from "../../governance/events/stored-event";
import { NOTICE_STATUSES } from "../../governance/notices/read-notices";
import { audienceNoticePage, noticePage } from "../../queries/notices";
import { endpoint } from "../endpoint";
import { dateTime, paging } from "../shapes";
import { SizedPage } from "../../queries/paging";
import { limitOf } from "../../governance/audience/audience";

const Notice = z
  .object({
    noticeId: z.string(),
    kind: z.string().describe("Such as release, event, reissue or retraction. Others may be added."),
    indexId: z.string(),
    reviewId: z.string().nullable(),
    eventId: z.int().nullable(),
    title: z.string(),
    body: z.string(),
    publishedAt: dateTime,
    status: z.enum(NOTICE_STATUSES),
    supersededBy: z.string().nullable().describe("The notice that supersedes or retracts it."),
    supersedes: z.array(z.string()),
  })
  .meta({ id: "Notice" });

export const listNotices = endpoint({
  id: "listNotices",
  subscribers: "filtered",
  method: "GET",
  path: "/notices",
  scope: "read",
  summary: "Published notices, newest first, and whether each still holds",
  parameters: z.object(paging),
  response: z.object({ page: z.int(), pages: z.int(), notices: z.array(Notice) }),
  async handle(context, { page, pageSize }) {
    const [own, asked] = [await limitOf(context), new SizedPage(page, pageSize)];
    const { rows, ...paged } = await (own
      ? audienceNoticePage(context.workspace, own, asked)
      : noticePage(context, asked));
    const notices = rows.map(({ id, reviewId, supersededBy, supersedes, ...notice }) => {
      const eventId = reviewId === null ? null : eventOfTreatment(reviewId);
      return {
        ...notice,
        noticeId: id,
        reviewId: eventId === null ? reviewId : null,
        eventId,
        supersededBy: supersededBy?.id ?? null,
        supersedes: supersedes.map((earlier) => earlier.id),
      };
    });
    return { ...paged, notices };
  },
});
