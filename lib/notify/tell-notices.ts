import type { Queries } from "../db/database";
import type { Audience } from "../governance/audience/audience";
import { noticesFor } from "../governance/audience/audience-notices";
import { isInsider, readCommittee, seriesOf } from "../governance/committees/committee";
import { eventOfTreatment, pageOf } from "../governance/events/stored-event";
import { currentRulebook, everyRulebook } from "../governance/rulebooks/current-rulebook";
import { addDeliveries, webhookBody, type Message } from "../governance/messages/deliveries";
import type { Workspace } from "../governance/workspace";
import { listReaders, mailBody } from "./readers";
import type { MessageSettings } from "./settings";
import { readNotices, type PublishedNotice } from "../governance/notices/read-notices";
import { moment } from "../wording/format";
import { noticeOccasion } from "./mark-void";
import { routineDigest } from "./routine-digest";
import { isSubscriber } from "../governance/roles";
import { listHooks } from "./receivers";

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

/** Staff get a notice whole, and a subscriber gets what it says of their own indices. */
async function messagesOf(
  workspace: Workspace,
  notice: PublishedNotice,
  { address, mail }: MessageSettings,
): Promise<Message[]> {
  const { db, demo } = workspace;
  const { id, indexId, reviewId, kind } = notice;
  const path =
    kind === "reissue" ? `/indices/${indexId}#files` : reviewId ? pageOf(reviewId, "/files") : "/notices";
  const rulebooks = await everyRulebook(workspace);
  const editions = new Map<string, Edition | undefined>();
  async function editionFor(indexIds: string[] | null): Promise<Edition | undefined> {
    if (!indexIds) return { notice, path };
    if (!editions.has(indexIds.join())) {
      const audience = { indexIds, rulebooks };
      const [own] = await noticesFor(db, audience, { id });
      const edition = own && { notice: own, audience, indexIds: own.indexIds };
      editions.set(indexIds.join(), edition && { ...edition, path: `/subscriptions/${own.indexId}` });
    }
    return editions.get(indexIds.join());
  }

  const messages: Message[] = [];
  const common = { occasion: noticeOccasion(id), subject: notice.title };
  for (const { webhookId, indexIds } of await listHooks(db)) {
    const edition = await editionFor(indexIds);
    if (!edition) continue;
    const body = payloadOf(edition.notice, address + edition.path, demo);
    messages.push({ ...common, webhookId, type: webhookType(notice), indexIds: edition.indexIds, body });
  }
  if (!mail) return messages;

  const committee = await readCommittee(db, seriesOf(await currentRulebook(workspace, indexId)));
  const letters = new Map<Edition["notice"], Omit<Message, "type">>();
  for (const reader of await listReaders(db, "notices")) {
    const subscribes = isSubscriber(reader);
    const edition =
      (subscribes || isInsider(committee, reader)) && (await editionFor(subscribes ? reader.indexIds : null));
    if (!edition) continue;
    const letter = letters.get(edition.notice) ?? { ...common, ...(await letterOf(db, edition, address)) };
    letters.set(edition.notice, letter);
    messages.push({ ...letter, userId: reader.id, type: "notices" });
  }
  return messages;
}

/** A notice as some receivers get it, and the page to which it sends them. */
interface Edition {
  notice: PublishedNotice;
  path: string;
  /** For a subscriber: all their indices, and those that it concerns. */
  audience?: Audience;
  indexIds?: string[];
}

function payloadOf(notice: PublishedNotice, url: string, madeUp: boolean): string {
  const { id, indexId, reviewId, kind, title, body, publishedAt, supersedes } = notice;
  const eventId = reviewId ? eventOfTreatment(reviewId) : null;
  return webhookBody(webhookType(notice), new Date(publishedAt), {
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
    url,
    madeUp,
  });
}

async function letterOf(
  db: Queries,
  { notice, path, audience, indexIds }: Edition,
  address: string,
): Promise<Partial<Message> & Pick<Message, "body">> {
  const account = audience && "/subscriptions/your-account";
  const digest = await routineDigest(db, notice, audience);
  if (digest) {
    const { occasion, subject, text } = digest;
    const body = mailBody(text, audience ? "/subscriptions" : digest.path, address, account);
    return { occasion, subject, body, indexIds: audience && [...audience.indexIds] };
  }
  const replaced = (notice.kind === "retraction" ? [] : notice.supersedes).map(
    (earlier) => `It supersedes the notice “${earlier.title}” of ${moment(earlier.publishedAt)}.`,
  );
  return { indexIds, body: mailBody([notice.body, ...replaced].join("\n\n"), path, address, account) };
}
