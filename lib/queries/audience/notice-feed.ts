import { whyVoid, type PublishedNotice } from "../../governance/notices/read-notices";
import type { Workspace } from "../../governance/workspace";
import { audienceNoticePage } from "../notices";
import { publicProfile } from "./public-index";

/** XML cannot hold most control characters, even escaped. */
const escaped = (text: string): string =>
  text
    .toWellFormed()
    .replace(/[^\P{Cc}\n\t]|[\uFFFE\uFFFF]/gu, "")
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A reader shows an entry again once this has moved, which is how it learns that a notice no longer holds. */
const updatedAt = (notice: PublishedNotice): string => (notice.supersededBy ?? notice).publishedAt;

/** A public index's latest 50 notices, in Atom (RFC 4287). `address` is where people reach the app. */
export async function noticeFeed(workspace: Workspace, indexId: string, address: string): Promise<string> {
  const { id, name, description } = await publicProfile(workspace, indexId);
  const { rows } = await audienceNoticePage(workspace, [id], 1);
  const page = `${address}/public/${id}`;
  const tag = (element: string, text: string): string => `<${element}>${escaped(text)}</${element}>`;
  const entries = rows.map((notice) => {
    const warning = whyVoid(notice);
    return [
      "<entry>",
      tag("id", `urn:groundwork:${workspace.id}:${id}:${encodeURIComponent(notice.id)}`),
      tag("title", warning ? `${notice.status.toUpperCase()}: ${notice.title}` : notice.title),
      tag("published", notice.publishedAt),
      tag("updated", updatedAt(notice)),
      `<category term="${escaped(notice.kind)}"/>`,
      `<link href="${escaped(`${page}?${new URLSearchParams({ notice: notice.id })}`)}"/>`,
      tag("content", warning ? `${warning}\n\n${notice.body}` : notice.body),
      "</entry>",
    ].join("\n");
  });
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="en-GB">',
    tag("id", `urn:groundwork:${workspace.id}:${id}`),
    tag("title", `${name}: notices${workspace.demo ? " (made-up data)" : ""}`),
    tag("subtitle", description),
    tag("updated", rows.map(updatedAt).sort().at(-1) ?? new Date(0).toISOString()),
    `<author>${tag("name", name)}</author>`,
    `<link href="${escaped(page)}"/>`,
    `<link rel="self" type="application/atom+xml" href="${escaped(page)}/feed.atom"/>`,
    ...entries,
    "</feed>\n",
  ].join("\n");
}
