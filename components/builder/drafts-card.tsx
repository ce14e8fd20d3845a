import type { ReactNode } from "react";
import { draftPath, type Draft } from "@/lib/governance/drafts/stored-draft";
import { moment } from "@/lib/wording/format";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { Link } from "../ui/link";
import { Row, Rows } from "../ui/rows";

export function DraftsCard({ drafts }: { drafts: readonly Draft[] }): ReactNode {
  if (drafts.length === 0) return null;
  return (
    <Card title="Not yet launched">
      <Rows>
        {drafts.map(({ id, name, savedAt, motion }) => (
          <Row
            key={id}
            actions={
              motion?.outcome === null ? <Badge tone="accent">In committee</Badge> : <Badge>Draft</Badge>
            }
          >
            <Link href={draftPath(id)} className="font-medium hover:text-accent hover:underline">
              {name}
            </Link>
            <p className="text-[13px] text-muted">Saved on {moment(savedAt)}</p>
          </Row>
        ))}
      </Rows>
    </Card>
  );
}
