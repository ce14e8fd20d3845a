import type { ReactNode } from "react";
import type { DataCheck, Suspect } from "@/lib/engine/data-check";
import type { ChecklistItem } from "@/lib/governance/reviews/checklist";
import { counted } from "@/lib/wording/format";
import { Badge } from "../../ui/badge";
import { Card } from "../../ui/card";
import { Link } from "../../ui/link";
import { buttonStyle } from "../../ui/button-style";
import { AnswerControl } from "../decisions/answer-control";
import { RulingDialog } from "../discretion/ruling-dialog";
import { Signature } from "../../ui/signature";

const SHOWN = 200;

export function CheckCard({
  check: { title, suspects },
  item,
}: {
  check: DataCheck;
  item: ChecklistItem | undefined;
}): ReactNode {
  const material = suspects.filter((suspect) => suspect.material).length;
  return (
    <Card
      title={<span className="block first-letter:uppercase">{title}</span>}
      description={
        item
          ? `${material === suspects.length ? (material === 1 ? "This" : "These") : `${material} of these ${suspects.length}`} could affect the outcome. Correct the data, or acknowledge that it is right.`
          : "For information. The outcome does not turn on it."
      }
      actions={
        item && (
          <>
            <Badge tone={item.answer ? "good" : "caution"}>{item.answer ? "Acknowledged" : "Open"}</Badge>
            <AnswerControl item={item} />
          </>
        )
      }
    >
      {item?.answer && (
        <div className="border-b px-4 py-2">
          <Signature {...item.answer} text={item.answer.reason} />
        </div>
      )}
      <ul tabIndex={0} aria-label={title} className="max-h-96 divide-y overflow-y-auto -outline-offset-2">
        {suspects.slice(0, SHOWN).map((suspect) => (
          <SuspectRow key={suspect.text} suspect={suspect} />
        ))}
        {suspects.length > SHOWN && (
          <li className="px-4 py-2 text-muted">And {counted(suspects.length - SHOWN, "other")}.</li>
        )}
      </ul>
    </Card>
  );
}

function SuspectRow({
  suspect: { text, material, company, name = "", renamed },
}: {
  suspect: Suspect;
}): ReactNode {
  return (
    <li className="flex min-h-10 flex-wrap items-center gap-x-4 gap-y-1 px-4 py-1.5">
      <span className={`min-w-0 flex-1 basis-72 wrap-anywhere ${material ? "" : "text-muted"}`}>{text}.</span>
      {renamed ? (
        <RulingDialog
          power="new-id"
          limits={`${renamed.to} then has the place that ${renamed.from} had before the review.`}
          fields={[]}
          given={{ was: renamed.from }}
          on={{ line: renamed.to, name, company: company ?? "" }}
        />
      ) : (
        company && (
          <Link
            href={`?${new URLSearchParams({ company })}`}
            scroll={false}
            aria-label={`See the company ${name}`}
            className={buttonStyle({ size: "small", variant: "quiet" })}
          >
            See the company
          </Link>
        )
      )}
    </li>
  );
}
