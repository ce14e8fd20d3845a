"use client";

import { createContext, use, type ReactNode } from "react";
import type { Clause } from "@/lib/rulebook/rulebook";
import { Explainer } from "../ui/explainer";

export const ClausesContext = createContext<Readonly<Record<string, Clause>>>({});

/** A clause number that opens its summary: the one given, or else that of the review around it. */
export function ClauseChip({ clause, text }: { clause: string; text?: Clause | null }): ReactNode {
  const known = text ?? use(ClausesContext)[clause];
  if (!known) return <span className="font-mono text-xs">{clause}</span>;
  return (
    <Explainer
      chip={clause}
      className="bg-sunken font-mono text-ink hover:border-accent hover:text-accent"
      title={`Rule ${clause}: ${known.title}`}
    >
      <p>{known.summary}</p>
      <p className="text-xs text-muted">Our summary. The published ground rules govern.</p>
    </Explainer>
  );
}

/** A sentence that ends by citing a rule, with that rule as a chip. */
export function Cited({ children: sentence }: { children: string }): ReactNode {
  const cut = sentence.lastIndexOf(", rule ");
  if (cut < 0) return sentence;
  return (
    <>
      {sentence.slice(0, cut)},{" "}
      <span className="whitespace-nowrap">
        rule <ClauseChip clause={sentence.slice(cut + ", rule ".length)} />
      </span>
    </>
  );
}

export function WithClauses({
  clauses,
  children,
}: {
  clauses: Readonly<Record<string, Clause>>;
  children: ReactNode;
}): ReactNode {
  return <ClausesContext value={clauses}>{children}</ClausesContext>;
}
