import type { ReactNode } from "react";
import type { Rulebook } from "@/lib/rulebook/rulebook";
import { describeIndex } from "@/lib/wording/explain-rulebook";
import { Badge } from "../ui/badge";
import { buttonStyle } from "../ui/button-style";
import { Link } from "../ui/link";
import { PageHeader } from "../ui/page-header";
import { Tabs } from "../ui/tabs";

export function IndexHeader({ rulebook, action }: { rulebook: Rulebook; action?: ReactNode }): ReactNode {
  const base = `/indices/${rulebook.id}`;
  return (
    <>
      <PageHeader
        title={rulebook.name}
        badge={rulebook.retired && <Badge>Retired</Badge>}
        description={describeIndex(rulebook)}
        actions={
          <>
            <Link href={`/levels/${rulebook.id}`} className={buttonStyle()}>
              Levels
            </Link>
            <Link href={`/rulebooks/${rulebook.id}`} className={buttonStyle()}>
              Rulebook
            </Link>
            {action}
          </>
        }
      />
      <Tabs
        label="Index"
        tabs={[
          { href: base, label: "Constituents" },
          { href: `${base}/watch-list`, label: "Watch list" },
          { href: `${base}/history`, label: "History and back-test" },
          { href: `${base}/moving-in`, label: "Moving in" },
        ]}
      />
    </>
  );
}
