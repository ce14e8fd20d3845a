import type { ReactNode } from "react";
import { eventOfTreatment, listOfRoutine, pageOf } from "@/lib/governance/events/stored-event";
import type { ConstituentFile } from "@/lib/governance/files/constituent-files";
import { indexOfOpening } from "@/lib/history/opening";
import type { Paged } from "@/lib/queries/paging";
import { day, moment, upperFirst } from "@/lib/wording/format";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { DownloadLink } from "../ui/download-link";
import { Link } from "../ui/link";
import { Pager } from "../ui/pager";
import { Table, Td, Th } from "../ui/table";
import { EXCEL_HINT } from "@/lib/wording/index-profile";

export function ReleasedFilesCard({
  files: { rows, page, pages },
  date,
  blocked,
}: {
  files: Paged & { rows: ConstituentFile[] };
  /** The day that the rest of the page shows, which paging must keep. */
  date: string;
  blocked: string | null;
}): ReactNode {
  if (rows.length === 0) return null;
  return (
    <div id="files" className="scroll-mt-4">
      <Card
        title="Released constituent files"
        description={`When a later release alters a file's day, the file is issued again. The old one is marked, and its bytes are kept. ${EXCEL_HINT}`}
      >
        <Table label="Released constituent files" stacked>
          <thead>
            <tr>
              <Th>Day</Th>
              <Th>Status</Th>
              <Th>Issued</Th>
              <Th>By</Th>
              <Th numeric>Download</Th>
            </tr>
          </thead>
          <tbody>
            {rows.map((file) => (
              <FileRow key={`${file.seq} ${file.date}`} file={file} blocked={blocked} />
            ))}
          </tbody>
        </Table>
        <Pager label="Pages of files" page={page} pages={pages} terms={{ date }} />
      </Card>
    </div>
  );
}

function FileRow({ file, blocked }: { file: ConstituentFile; blocked: string | null }): ReactNode {
  const { seq, indexId, date, at, releasedBy, reissued, supersededBy } = file;
  const [event, list] = [eventOfTreatment(releasedBy), listOfRoutine(releasedBy)];
  const cause = event !== null ? `event ${event}` : list !== null ? `routine list ${list}` : null;
  const issued = moment(at.toISOString());
  return (
    <tr>
      <Td phone="title" className="font-medium whitespace-nowrap">
        {day(date)}
      </Td>
      <Td phone="aside">
        {supersededBy === null ? <Badge tone="good">Final</Badge> : <Badge tone="caution">Superseded</Badge>}
      </Td>
      <Td label="Issued" className="whitespace-nowrap">
        {issued}
      </Td>
      <Td className="whitespace-nowrap">
        <Link href={pageOf(releasedBy, "/files")} className="text-accent hover:underline">
          {reissued
            ? `Reissue after ${cause ?? (indexOfOpening(releasedBy) ? "a corrected opening" : "a review")}`
            : upperFirst(cause ?? "review")}
        </Link>
      </Td>
      <Td numeric phone="line" className="space-x-2">
        {(["csv", "xlsx"] as const).map((format) => (
          <DownloadLink
            key={format}
            href={`/api/indices/${indexId}/files?${new URLSearchParams({ date, issue: String(seq), format })}`}
            about={`The file for ${day(date)}, issued on ${issued},`}
            format={format === "csv" ? "CSV" : "Excel"}
            blocked={blocked}
          />
        ))}
      </Td>
    </tr>
  );
}
