"use client";

import { createContext, use, type ReactNode } from "react";
import type { Mark, Subject } from "@/lib/queries/table-export";

export interface Origin {
  subjects?: readonly Subject[];
  mark?: Mark;
  /** Set while only some of the rows have arrived. */
  partial?: boolean;
}

const Origins = createContext<readonly Origin[]>([]);

/** Says where the rows of the tables inside it come from, so that an export of them is marked and recorded. */
export function ExportScope({ children, ...origin }: Origin & { children: ReactNode }): ReactNode {
  return <Origins value={[...use(Origins), origin]}>{children}</Origins>;
}

/** Goes beside a table. The button that exports it is in a card's header, which may be outside of its scopes. */
export function OriginTag(): ReactNode {
  const origins = use(Origins);
  return origins.length > 0 && <span hidden data-origins={JSON.stringify(origins)} />;
}

export function originsWithin(holder: Element): Origin[] {
  return [...holder.querySelectorAll<HTMLElement>("[data-origins]")].flatMap(
    ({ dataset }) => JSON.parse(dataset.origins ?? "[]") as Origin[],
  );
}
