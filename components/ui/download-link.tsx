"use client";

import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { downloadWhenReady } from "../jobs/download-when-ready";
import { Button } from "./button";
import { buttonStyle } from "./button-style";

interface DownloadLinkProps {
  href: string;
  about: string;
  format: string;
  /** What the button says, where its place does not show what it is of. */
  label?: string;
  blocked?: string | null;
}

export function DownloadLink({ href, about, format, label = format, blocked }: DownloadLinkProps): ReactNode {
  const title = `${about} as ${format}`;
  const content = (
    <>
      <Download aria-hidden /> {label}
    </>
  );
  return blocked ? (
    <Button size="small" blocked={blocked}>
      {content}
    </Button>
  ) : (
    <a
      download
      href={href}
      aria-label={title}
      className={buttonStyle({ size: "small" })}
      onClick={(event) => {
        event.preventDefault();
        void downloadWhenReady(href, title);
      }}
    >
      {content}
    </a>
  );
}
