import type { ReactNode } from "react";
import { TEMPLATES } from "@/lib/builder/templates";
import { buttonStyle } from "../ui/button-style";
import { Card } from "../ui/card";
import { Link } from "../ui/link";
import type { Options } from "./editing";

export function StartingPoints({ indices }: { indices: Options }): ReactNode {
  return (
    <>
      <ul className="grid gap-3 sm:grid-cols-2 xl:grid-cols-4">
        {Object.entries(TEMPLATES).map(([key, { title, about }]) => (
          <li key={key}>
            <Link
              href={`/rulebooks/new?template=${key}`}
              className="block h-full rounded-lg border bg-surface px-4 py-3 hover:border-accent"
            >
              <span className="block font-semibold">{title}</span>
              <span className="text-muted">{about}</span>
            </Link>
          </li>
        ))}
      </ul>
      <Card
        title="Or copy an index"
        description="The copy has all its rules and clauses, and a committee of its own."
      >
        <ul className="flex flex-wrap gap-2 px-4 py-3">
          {indices.map(([id, name]) => (
            <li key={id}>
              <Link href={`/rulebooks/new?from=${id}`} className={buttonStyle({ size: "small" })}>
                {name}
              </Link>
            </li>
          ))}
        </ul>
      </Card>
    </>
  );
}
