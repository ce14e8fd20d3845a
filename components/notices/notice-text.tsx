import type { ReactNode } from "react";
import { upperFirst } from "@/lib/wording/format";
import { Badge } from "../ui/badge";

/** Where a paragraph has several lines, each hangs, so that a long one is not taken for two. */
export function NoticeBody({ body }: { body: string }): ReactNode {
  return body.split("\n\n").map((paragraph, number) => (
    <div key={number} className="max-w-3xl space-y-0.5 wrap-anywhere">
      {paragraph.split("\n").map((line, place, lines) => (
        <p key={place} className={lines.length > 1 ? "pl-4 -indent-4" : undefined}>
          {line}
        </p>
      ))}
    </div>
  ));
}

export function KindBadge({ kind }: { kind: string }): ReactNode {
  return <Badge>{upperFirst(kind.replace("-", " "))}</Badge>;
}
