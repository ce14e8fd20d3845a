import type { ReactNode } from "react";
import { EntryFrame } from "@/components/shell/entry-frame";
import { buttonStyle } from "@/components/ui/button-style";
import { Link } from "@/components/ui/link";

export default function Forbidden(): ReactNode {
  return (
    <EntryFrame
      title="You cannot see this page"
      description="It needs another role, or it is a review under embargo, which only its committee, its managers and auditors can see."
    >
      <Link href="/" className={buttonStyle()}>
        Go to the overview
      </Link>
    </EntryFrame>
  );
}
