import type { ReactNode } from "react";
import { Logo } from "./logo";

/** The frame of pages outside the workspace: signing in, one-time links and dead ends. */
export function EntryFrame({
  title,
  description,
  children,
}: {
  title: string;
  description?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh w-full max-w-md flex-col justify-center gap-5 px-4 py-10">
      <Logo />
      <div className="space-y-5 rounded-xl border bg-surface p-6">
        <div>
          <h1 className="text-lg font-semibold tracking-tight">{title}</h1>
          {description && <p className="mt-1 text-muted">{description}</p>}
        </div>
        {children}
      </div>
    </main>
  );
}
