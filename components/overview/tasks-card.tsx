import { Inbox, Gavel } from "lucide-react";
import type { ReactNode } from "react";
import type { InboxItem } from "@/lib/queries/inbox/inbox-item";
import { buttonStyle } from "../ui/button-style";
import { Card } from "../ui/card";
import { EmptyState } from "../ui/empty-state";
import { Link } from "../ui/link";
import { Badge } from "../ui/badge";
import { DeadlineBadge } from "./deadline-badge";

export function TasksCard({ tasks }: { tasks: readonly InboxItem[] }): ReactNode {
  return (
    <Card title="Awaiting you" description={tasks.some(({ due }) => due) && "The nearest deadline first."}>
      {tasks.length === 0 ? (
        <EmptyState icon={Inbox} title="Nothing is waiting for you" />
      ) : (
        <ul className="divide-y">
          {tasks.map(({ title, detail, action, href, due, departs }) => (
            <li key={href + title} className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
              <div className="min-w-0 flex-1 basis-64 space-y-0.5 wrap-anywhere">
                <p className="flex flex-wrap items-center gap-x-2 gap-y-1 font-medium">
                  {title}
                  {due && <DeadlineBadge due={due} />}
                  {departs && (
                    <Badge tone="caution" icon={Gavel}>
                      Departs from the rules
                    </Badge>
                  )}
                </p>
                <p className="text-muted">{detail}</p>
              </div>
              <Link href={href} className={buttonStyle({ size: "small", variant: "primary" })}>
                {action}
              </Link>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
