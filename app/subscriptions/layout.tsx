import type { ReactNode } from "react";
import { OutsideFrame } from "@/components/audience/outside-frame";
import { SignOutButton } from "@/components/audience/sign-out-button";
import { DemoBanner } from "@/components/shell/demo-banner";
import { buttonStyle } from "@/components/ui/button-style";
import { Link } from "@/components/ui/link";
import { guardPage } from "@/lib/auth/guard-page";

export default async function SubscriberLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { workspace } = await guardPage("subscribe");
  const item = buttonStyle({ variant: "quiet", size: "small" });
  const menu = (
    <>
      <Link href="/subscriptions" className={item}>
        Indices
      </Link>
      <Link href="/subscriptions/your-account" className={item}>
        Account
      </Link>
      <SignOutButton />
    </>
  );
  return (
    <OutsideFrame home="/subscriptions" banner={workspace.demo && <DemoBanner />} menu={menu}>
      {children}
    </OutsideFrame>
  );
}
