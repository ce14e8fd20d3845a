import type { ReactNode } from "react";
import { describeProblem } from "@/lib/intake/problem";
import type { LoadRow } from "@/lib/queries/levels/daily-loads";
import { counted, day, grouped } from "@/lib/wording/format";
import { DAILY_NAMES } from "@/lib/wording/levels";
import { Signature } from "../ui/signature";
import { buttonStyle } from "../ui/button-style";
import { Card } from "../ui/card";
import { DownloadLink } from "../ui/download-link";
import { Link } from "../ui/link";
import { Row, Rows } from "../ui/rows";

export function LoadsCard({
  loads,
  blocked,
}: {
  loads: readonly LoadRow[];
  blocked: string | null;
}): ReactNode {
  const oldest = loads.at(-1)?.seq ?? 1;
  return (
    <Card
      title="Loads"
      description="Every file is kept as it came."
      actions={
        oldest > 1 && (
          <Link href={`/levels?before=${oldest}`} scroll={false} className={buttonStyle({ size: "small" })}>
            Earlier loads
          </Link>
        )
      }
    >
      <Rows none="Nothing has been loaded yet. Start with closing prices and exchange rates.">
        {loads.map(({ seq, at, by, files, added, corrected, corrections, warnings }) => (
          <Row
            key={seq}
            id={`load-${seq}`}
            actions={files.map(({ kind }) => (
              <DownloadLink
                key={kind}
                href={`/api/levels?load=${seq}&kind=${kind}`}
                about={`Load ${seq}`}
                format={DAILY_NAMES[kind]}
                blocked={blocked}
              />
            ))}
          >
            <p className="font-medium">
              Load {seq}: {counted(added, "new figure")}
              {corrected > 0 && `, ${counted(corrected, "correction")}`}
            </p>
            {files.map(({ kind, name, from, to }) => (
              <p key={kind} className="text-[13px]">
                {name}, {from === to ? day(from) : `${day(from)} to ${day(to)}`}
              </p>
            ))}
            <Listing
              title={
                corrected > corrections.length ? `The first ${corrections.length} corrections` : "Corrections"
              }
              items={corrections.map(
                ({ kind, key, date, from, to }) =>
                  `${DAILY_NAMES[kind]}: ${key} on ${day(date)}, from ${grouped(from)} to ${to === null ? "none" : grouped(to)}`,
              )}
            />
            <Listing title="Warnings" items={warnings.map(describeProblem)} />
            <Signature by={{ name: by }} at={at} />
          </Row>
        ))}
      </Rows>
    </Card>
  );
}

function Listing({ title, items }: { title: string; items: readonly string[] }): ReactNode {
  return (
    items.length > 0 && (
      <details open={items.length <= 3} className="text-[13px]">
        <summary className="font-medium text-caution">{title}</summary>
        <ul className="pl-4">
          {items.map((item, position) => (
            <li key={position}>{item}</li>
          ))}
        </ul>
      </details>
    )
  );
}
