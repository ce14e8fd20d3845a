import type { ReactNode } from "react";
import { Logo } from "../shell/logo";
import { Link } from "../ui/link";

/** The frame of the pages for subscribers and the public, which have none of the workspace's menu. */
export function OutsideFrame({
  home,
  banner,
  menu,
  children,
}: {
  home: string;
  banner: ReactNode;
  menu: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      {banner}
      <header className="border-b bg-surface">
        <div className="mx-auto flex min-h-14 max-w-5xl flex-wrap items-center justify-between gap-x-2 px-4">
          <Link href={home}>
            <Logo />
          </Link>
          <nav aria-label="Main" className="-mr-2.5 flex items-center">
            {menu}
          </nav>
        </div>
      </header>
      <main className="mx-auto max-w-5xl space-y-5 px-4 py-6">{children}</main>
    </>
  );
}
