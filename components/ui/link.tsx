"use client";

import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** Shows a bar across the window while its page loads. Nothing is prefetched, so a page is never stale on arrival. */
export function Link({ children, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink prefetch={false} {...props}>
      {children}
      <LoadingBar />
    </NextLink>
  );
}

function LoadingBar(): ReactNode {
  const { pending } = useLinkStatus();
  return (
    pending && (
      <span
        role="progressbar"
        aria-label="Loading the page"
        className="fixed inset-x-0 top-0 z-50 h-0.5 origin-left animate-progress bg-accent"
      />
    )
  );
}
