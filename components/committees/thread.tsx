import { Paperclip } from "lucide-react";
import type { ReactNode } from "react";
import type { RemarkRow } from "@/lib/queries/reviews/remarks";
import { cn } from "../ui/cn";
import { Signature } from "../ui/signature";

export function Thread({
  remarks,
  className,
  files = "/api/attachments/",
}: {
  remarks: readonly RemarkRow[];
  className?: string;
  /** The address of a remark's file, up to its id. */
  files?: string;
}): ReactNode {
  return (
    remarks.length > 0 && (
      <ul className={cn("space-y-2.5 px-4 py-2.5", className)}>
        {remarks.map(({ id, by, at, text, fileName }) => (
          <li key={id}>
            <Signature by={by} at={at} text={text} />
            {fileName && (
              <a
                download
                href={files + id}
                className="inline-flex items-center gap-1 text-[13px] font-medium text-accent hover:underline"
              >
                <Paperclip aria-hidden className="size-3.5 shrink-0" /> {fileName}
              </a>
            )}
          </li>
        ))}
      </ul>
    )
  );
}
