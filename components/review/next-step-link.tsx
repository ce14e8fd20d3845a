"use client";

import { ArrowRight } from "lucide-react";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { buttonStyle } from "../ui/button-style";
import { Link } from "../ui/link";

/** Leads to what the review is waiting for, from any page that does not show that itself. */
export function NextStepLink({
  href,
  action,
  shownOn,
}: {
  href: string;
  action: string;
  shownOn: readonly string[];
}): ReactNode {
  const pathname = usePathname();
  return (
    !shownOn.includes(pathname) && (
      <Link href={href} className={buttonStyle({ size: "small" })}>
        Next: {action.toLowerCase()} <ArrowRight aria-hidden />
      </Link>
    )
  );
}
