import type { ReactNode } from "react";
import { buttonStyle } from "../ui/button-style";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Row, Rows } from "../ui/rows";

interface SupposedListProps {
  terms: readonly string[];
  /** One for each term, unless there is a reason why they cannot be run. */
  items?: readonly { text: string; action?: ReactNode }[];
  reason?: string;
}

export function SupposedList({ terms, items = [], reason }: SupposedListProps): ReactNode {
  const without = (place: number, label: string): ReactNode => (
    <Link
      scroll={false}
      href={`?${new URLSearchParams(terms.toSpliced(place, 1).map((term) => ["if", term]))}`}
      className={buttonStyle({ size: "small" })}
    >
      {label}
    </Link>
  );
  if (reason)
    return (
      <div className="border-t p-3">
        <Notice tone="bad" role="alert" action={without(terms.length - 1, "Take back the last one")}>
          {reason}
        </Notice>
      </div>
    );
  return (
    items.length > 0 && (
      <div className="border-t">
        <Rows>
          {items.map(({ text, action }, place) => (
            <Row
              key={terms[place]}
              actions={
                <>
                  {action}
                  {without(place, "Remove")}
                </>
              }
            >
              <p className="font-medium">{text}</p>
            </Row>
          ))}
        </Rows>
      </div>
    )
  );
}
