import { isInsider, readCommittee, seriesOf } from "../governance/committees/committee";
import { eventOfTreatment, pageOf } from "../governance/events/stored-event";
import { currentRulebook } from "../governance/rulebooks/current-rulebook";
import { addDeliveries, webhookBody, type Message } from "../governance/messages/deliveries";
import type { Workspace } from "../governance/workspace";
import { listReaders, mailBody } from "./readers";
import type { MessageSettings } from "./settings";
import { readNotices, type PublishedNotice } from "../governance/notices/read-notices";
import { moment } from "../wording/format";
import { noticeOccasion } from "./mark-void";
import { routineDigest } from "./routine-digest";

const TYPES: Readonly<Record<string, string>> = {
  announcement: "review.announced",
  release: "review.released",
  amendment: "review.amended",
  recalculation: "review.recalculated",
  event: "event.released",
  reissue: "files.reissued",
  retraction: "notice.retracted",
};

export function webhookType({ kind, reviewId }: Pick<PublishedNotice, "kind" | "reviewId">): string {
  return kind === "recalculation" && !reviewId ? "levels.recalculated" : (TYPES[kind] ?? "notice.published");
}

/** Makes the messages for every published notice that has had none. They hold the notice and nothing else. */
export async function tellNotices(workspace: Workspace, settings: MessageSettings): Promise<void> {
  const { db } = workspace;
  const untold = await db.$queryRaw<{ id: string }[]>`SELECT id FROM "Notice"
    WHERE NOT EXISTS (SELECT FROM "ToldNotice" WHERE "noticeId" = id) ORDER BY "publishedAt", place`;
  for (const { id } of untold) {
    const [notice] = (await readNotices(db, { where: { id } })) as [PublishedNotice];
    const messages = await messagesOf(workspace, notice, settings);
    await db.$transaction(async (tx) => {
      const { count } = await tx.toldNotice.createMany({ data: { noticeId: id }, skipDuplicates: true });
      if (count > 0) await addDeliveries(tx, messages, workspace.now());
    });
  }
}

async function messagesOf(
  workspace: Workspace,
  notice: PublishedNotice,
  { address, mail }: MessageSettings,
): Promise<Message[]> {
  const { db, demo } = workspace;
  const { id, indexId, reviewId, kind, title, body, publishedAt, supersedes } = notice;
  const path =
    kind === "reissue" ? `/indices/${indexId}#files` : reviewId ? pageOf(reviewId, "/files") : "/notices";
  const eventId = reviewId ? eventOfTreatment(reviewId) : null;
  const common = { occasion: noticeOccasion(id), subject: title };

  const type = webhookType(notice);
  const payload = webhookBody(type, new Date(publishedAt), {
    noticeId: id,
    kind,
    indexId,
    reviewId: eventId === null ? reviewId : null,
    eventId,
    title,
    body,
    // If it is replaced before it is sent, `markIfVoid` says so.
    status: "current",
    supersededBy: null,
    supersedes: supersedes.map((earlier) => earlier.id),
    url: address + path,
    madeUp: demo,
  });
  const webhooks = await db.webhook.findMany({ select: { id: true } });
  const hooks = webhooks.map(({ id: webhookId }) => ({ ...common, webhookId, type, body: payload }));
  if (!mail) return hooks;

  const committee = await readCommittee(db, seriesOf(await currentRulebook(workspace, indexId)));
  const readers = (await listReaders(db, "notices")).filter((person) => isInsider(committee, person));
  const digest = await routineDigest(db, notice, address);
  if (digest) return [...hooks, ...readers.map(({ id: userId }) => ({ ...digest, userId, type: "notices" }))];
  const replaced =
    kind === "retraction"
      ? []
      : supersedes.map(
          (earlier) => `It supersedes the notice “${earlier.title}” of ${moment(earlier.publishedAt)}.`,
        );
  const text = mailBody([body, ...replaced].join("\n\n"), path, address);
  return [...hooks, ...readers.map(({ id: userId }) => ({ ...common, userId, type: "notices", body: text }))];
}
