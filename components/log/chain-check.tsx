"use client";

import { useState, type ReactNode } from "react";
import type { Verification } from "@/lib/ledger/verify-chain";
import { counted } from "@/lib/wording/format";
import { callServer, type Answer } from "../commands/call-server";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";

const CAUSES = {
  missing: "is missing",
  altered: "has been altered",
  unlinked: "does not follow from the one before it",
};

export function ChainCheck(): ReactNode {
  const [answer, setAnswer] = useState<Answer<Verification> | null>(null);
  const [checking, setChecking] = useState(false);
  async function check(): Promise<void> {
    setChecking(true);
    setAnswer(await callServer<Verification>("/api/log/verification"));
    setChecking(false);
  }
  const chain = answer?.value;
  return (
    <Notice
      role="status"
      tone={!answer ? "neutral" : chain?.intact ? "good" : "bad"}
      action={
        <Button size="small" busy={checking} onClick={() => void check()}>
          Verify the chain
        </Button>
      }
    >
      {!answer && "Each entry carries the hash of the one before, so a change to any of them shows."}
      {answer?.failure?.message}
      {chain?.intact === false && `The chain is broken: entry ${chain.seq} ${CAUSES[chain.cause]}.`}
      {chain?.intact && (
        <>
          The chain is intact through all {counted(chain.entries, "entry", "entries")}. It ends in{" "}
          <code className="text-xs break-all">{chain.head}</code>
        </>
      )}
    </Notice>
  );
}
