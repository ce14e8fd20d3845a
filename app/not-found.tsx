import type { ReactNode } from "react";
import { EntryFrame } from "@/components/shell/entry-frame";
import { buttonStyle } from "@/components/ui/button-style";
import { Link } from "@/components/ui/link";

export default function NotFound(): ReactNode {
  return (
    <EntryFrame
      title="There is no such page"
      description="The address may be mistyped, or belong to another workspace."
    >
      <Link href="/" className={buttonStyle()}>
        Go to the overview
      </Link>
    </EntryFrame>
  );
}
