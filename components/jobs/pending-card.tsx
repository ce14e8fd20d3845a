import type { ReactNode } from "react";
import type { Pending } from "@/lib/compute/progress";
import { Card } from "../ui/card";
import { PendingResult } from "./pending-result";

export function PendingCard({ title, pending }: { title: string; pending: Pending }): ReactNode {
  return (
    <Card title={title} description={pending.progress && "The work goes on if you leave this page."}>
      <div className="p-4">
        <PendingResult pending={pending} />
      </div>
    </Card>
  );
}
