import type { ReactNode } from "react";
import { EntryFrame } from "@/components/shell/entry-frame";
import { buttonStyle } from "@/components/ui/button-style";
import { Link } from "@/components/ui/link";

export default function Forbidden(): ReactNode {
  return (
    <EntryFrame
      title="Your role does not include this page"
      description="An administrator can change your roles."
    >
      <Link href="/" className={buttonStyle()}>
        Go to the overview
      </Link>
    </EntryFrame>
  );
}
