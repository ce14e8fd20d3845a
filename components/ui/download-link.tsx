import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button";
import { buttonStyle } from "./button-style";

interface DownloadLinkProps {
  href: string;
  about: string;
  format: string;
  blocked?: string | null;
}

export function DownloadLink({ href, about, format, blocked }: DownloadLinkProps): ReactNode {
  const content = (
    <>
      <Download aria-hidden /> {format}
    </>
  );
  return blocked ? (
    <Button size="small" blocked={blocked}>
      {content}
    </Button>
  ) : (
    <a download href={href} aria-label={`${about} as ${format}`} className={buttonStyle({ size: "small" })}>
      {content}
    </a>
  );
}
