import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import type { InboxItem } from "@/lib/queries/inbox/inbox";
import { buttonStyle } from "../ui/button-style";
import { Card } from "../ui/card";
import { EmptyState } from "../ui/empty-state";
import { Link } from "../ui/link";

export function TasksCard({ tasks }: { tasks: readonly InboxItem[] }): ReactNode {
  return (
    <Card title="Awaiting you">
      {tasks.length === 0 ? (
        <EmptyState icon={Inbox} title="Nothing is waiting for you" />
      ) : (
        <ul className="divide-y">
          {tasks.map(({ title, detail, action, href }) => (
            <li key={href + title} className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
              <div className="flex-1 basis-64">
                <p className="font-medium">{title}</p>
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
