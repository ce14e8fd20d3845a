"use client";

import type { ReactNode } from "react";
import { downloadWhenReady } from "../jobs/download-when-ready";

/** The evidence pack of whatever a log entry released, as a link in running text. */
export function PackLink({ entry }: { entry: number }): ReactNode {
  const href = `/api/evidence?entry=${entry}`;
  return (
    <a
      download
      href={href}
      aria-label={`Evidence pack of entry ${entry}`}
      className="block w-fit py-0.5 font-normal text-accent underline"
      onClick={(event) => {
        event.preventDefault();
        void downloadWhenReady(href, "Evidence pack");
      }}
    >
      Evidence pack
    </a>
  );
}
