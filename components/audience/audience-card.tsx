import type { ReactNode } from "react";
import { publicIndexIds } from "@/lib/governance/audience/audience";
import type { Context } from "@/lib/governance/command";
import { may } from "@/lib/governance/roles";
import { listPeople } from "@/lib/queries/people";
import { together } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { Badge } from "../ui/badge";
import { buttonStyle } from "../ui/button-style";
import { Card } from "../ui/card";
import { Link } from "../ui/link";
import { Row, Rows } from "../ui/rows";

/** For staff: who outside the workspace gets an index. */
export async function AudienceCard({
  context: { workspace, actor },
  index: { id, name },
}: {
  context: Context;
  index: { id: string; name: string };
}): Promise<ReactNode> {
  const isPublic = (await publicIndexIds(workspace.db)).includes(id);
  const subscribers = (await listPeople(workspace)).filter(
    ({ active, indexIds }) => active && indexIds.includes(id),
  );
  const administers = may(actor, "administer");
  const words = isPublic
    ? {
        trigger: { size: "small", children: "Close the page…" } as const,
        title: `Close the public page of ${name}`,
        description: "Its page, feed and factsheet stop at once. Its subscribers keep what they have.",
        confirm: "Close the page",
        done: "The page is closed",
      }
    : {
        trigger: { size: "small", children: "Make it public…" } as const,
        title: `Make ${name} public`,
        description:
          "Anybody who can reach this server will see its published levels, its ten largest constituents, its rules, its calendar and all its notices, past ones too. Its files stay with staff and subscribers.",
        confirm: "Make it public",
        done: "The index is public",
      };
  return (
    <Card title="Who gets it outside">
      <Rows>
        <Row
          actions={
            <>
              {isPublic && (
                <Link href={`/public/${id}`} className={buttonStyle({ size: "small" })}>
                  See the public page
                </Link>
              )}
              {administers && (
                <FormDialog
                  command="set-public"
                  given={{ indexId: id, public: !isPublic }}
                  fields={[]}
                  {...words}
                />
              )}
            </>
          }
        >
          <p className="font-medium">
            Public page <Badge tone={isPublic ? "good" : "neutral"}>{isPublic ? "Open" : "Off"}</Badge>
          </p>
          <p className="text-[13px] text-muted">
            {isPublic
              ? "Its page, feed and factsheet need no account."
              : "An administrator can give it a page, a feed and a factsheet that need no account."}
          </p>
        </Row>
        <Row
          actions={
            administers && (
              <Link href="/people" className={buttonStyle({ size: "small" })}>
                Choose subscribers
              </Link>
            )
          }
        >
          <p className="font-medium">Subscribers</p>
          <p className="text-[13px] text-muted">
            {together(subscribers.map((person) => person.name)) || "It has none."}
          </p>
        </Row>
      </Rows>
    </Card>
  );
}
