import "server-only";
import { cache } from "react";
import type { Context } from "../governance/command";
import { readReview } from "../governance/reviews/embargo";
import type { Review } from "../governance/reviews/load-review";
import { guardPage, loadOrNotFound, requestedPath, type SearchParams } from "./guard-page";

export interface ReviewPageProps {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

/** The guard of every page of a review. The layout and the page share one load. */
export const guardReview = cache(async (id: string): Promise<Context & { review: Review }> => {
  const context = await guardPage("read");
  const [, page = "changes"] = /^\/reviews\/[^/?]+\/([a-z-]+)/.exec(await requestedPath()) ?? [];
  return {
    ...context,
    review: await loadOrNotFound(id, () => readReview(context, id, `Opened the ${page} page`)),
  };
});
