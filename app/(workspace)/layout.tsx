import type { ReactNode } from "react";
import { DemoBanner } from "@/components/shell/demo-banner";
import { Sidebar } from "@/components/shell/sidebar";
import { guardPage } from "@/lib/auth/guard-page";
import { may, roleTitles } from "@/lib/governance/roles";
import { listedRulebooks } from "@/lib/governance/rulebooks/current-rulebook";

export default async function WorkspaceLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  const { demo } = workspace;
  return (
    <div className="flex min-h-dvh flex-col lg:flex-row">
      <a
        href="#content"
        className="sr-only z-50 rounded-md bg-surface focus:not-sr-only focus:absolute focus:m-2 focus:p-2"
      >
        Skip to the content
      </a>
      <Sidebar
        user={{ name: actor.name, roles: roleTitles(actor.roles) }}
        administers={may(actor, "administer")}
        indices={(await listedRulebooks(workspace)).map(({ id, name }) => ({ id, name }))}
      />
      <div className="min-w-0 flex-1">
        {demo && <DemoBanner />}
        <main
          id="content"
          className="mx-auto max-w-340 space-y-5 px-4 py-6 max-sm:has-data-pinned:pb-22 lg:px-8"
        >
          {children}
        </main>
      </div>
    </div>
  );
}
