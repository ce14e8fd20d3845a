import "server-only";
import { requireEntitled } from "../governance/audience/audience";
import type { Context } from "../governance/command";
import { guardPage, loadOrNotFound, singleValues, type SearchParams } from "./guard-page";

export interface IndexPageProps {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

/** The guard of every page of a subscriber's index. */
export async function guardSubscription({
  params,
  searchParams,
}: IndexPageProps): Promise<Context & { indexId: string; asked: Record<string, string> }> {
  const [context, { id }] = [await guardPage("subscribe"), await params];
  await loadOrNotFound(id, () => requireEntitled(context, id));
  return { ...context, indexId: id, asked: singleValues(await searchParams) };
}
