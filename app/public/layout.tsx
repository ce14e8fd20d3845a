import type { ReactNode } from "react";
import { OutsideFrame } from "@/components/audience/outside-frame";
import { buttonStyle } from "@/components/ui/button-style";
import { Link } from "@/components/ui/link";
import { runtime } from "@/lib/server/runtime";

export default function PublicLayout({ children }: { children: ReactNode }): ReactNode {
  const item = buttonStyle({ variant: "quiet", size: "small" });
  const banner = runtime().workspace.demo && (
    <aside aria-label="Demo" className="border-b bg-accent-soft px-4 py-1.5 text-center text-[13px]">
      This is the demo. Every company and price in it is made up.
    </aside>
  );
  const menu = (
    <>
      <Link href="/public" className={item}>
        Indices
      </Link>
      <Link href="/" className={item}>
        Sign in
      </Link>
    </>
  );
  return (
    <OutsideFrame home="/public" banner={banner} menu={menu}>
      {children}
    </OutsideFrame>
  );
}
