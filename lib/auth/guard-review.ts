import "server-only";
import { cache } from "react";
import type { Context } from "../governance/command";
import { loadReview, type Review } from "../governance/reviews/load-review";
import { guardPage, loadOrNotFound, type SearchParams } from "./guard-page";

export interface ReviewPageProps {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

/** The guard of every page of a review. The layout and the page share one load. */
export const guardReview = cache(async (id: string): Promise<Context & { review: Review }> => {
  const context = await guardPage("read");
  return { ...context, review: await loadOrNotFound(id, () => loadReview(context.workspace, id)) };
});
