import type { ReactNode } from "react";
import type { IndexProfile } from "@/lib/queries/audience/index-profile";
import { day } from "@/lib/wording/format";
import { Badge } from "../ui/badge";
import { DownloadLink } from "../ui/download-link";
import { PageHeader } from "../ui/page-header";

/** `files` is the address below which its papers are. */
export function ProfileHeader({
  profile: { name, description, retiredFrom },
  files,
  children,
}: {
  profile: IndexProfile;
  files: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <PageHeader
      title={name}
      badge={retiredFrom && <Badge tone="caution">Retired from {day(retiredFrom)}</Badge>}
      description={description}
      actions={
        <>
          <DownloadLink href={`${files}/factsheet.pdf`} about="Factsheet" format="PDF" label="Factsheet" />
          <DownloadLink
            href={`${files}/methodology.pdf`}
            about="Methodology"
            format="PDF"
            label="Methodology"
          />
          {children}
        </>
      }
    />
  );
}
