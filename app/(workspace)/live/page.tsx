import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LiveScreen } from "@/components/intraday/live-screen";
import { guardPage, loadOrNotFound, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { liveView } from "@/lib/queries/live/live-view";

export const metadata: Metadata = { title: "Live" };

export default async function LivePage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const { index } = singleValues(await searchParams);
  const view = await (index ? loadOrNotFound(index, (id) => liveView(context, id)) : liveView(context));
  return <LiveScreen key={view.index.id} initial={view} />;
}
