import type { ReactNode } from "react";
import { upperFirst } from "@/lib/wording/format";
import { Badge } from "../ui/badge";

export function NoticeBody({ body }: { body: string }): ReactNode {
  return body.split("\n\n").map((paragraph, number) => (
    <p key={number} className="max-w-3xl wrap-anywhere whitespace-pre-line">
      {paragraph}
    </p>
  ));
}

export function KindBadge({ kind }: { kind: string }): ReactNode {
  return <Badge>{upperFirst(kind.replace("-", " "))}</Badge>;
}
