import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { RoutineCard } from "@/components/routine/routine-card";
import { routineView } from "@/lib/queries/routine/routine-view";

export const metadata: Metadata = { title: "Today" };

export default async function TodayPage(): Promise<ReactNode> {
  const context = await guardPage("read");
  return (
    <>
      <PageHeader title="Today" />
      <div id="list">
        <RoutineCard view={await routineView(context)} />
      </div>
    </>
  );
}
