"use client";

import { useState, type ReactNode } from "react";
import type { LogVerification } from "@/lib/ledger/verify-log";
import { counted } from "@/lib/wording/format";
import { useServerValue } from "../commands/use-server-value";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";

const CAUSES = {
  missing: "is missing",
  altered: "has been altered",
  unlinked: "does not follow from the one before it",
  rewritten: "is not the one that was signed, so it or an earlier one has been rewritten",
  "cut-off": "was signed but is gone, as is any after it",
  unsigned: "is not covered by a signature",
  "other-key": "was signed by a key that this server does not know",
};

export function ChainCheck(): ReactNode {
  const [run, setRun] = useState(0);
  const answer = useServerValue<LogVerification>(`/api/log/verification?run=${run}`);
  const log = answer?.value;
  return (
    <Notice
      role="status"
      tone={!answer ? "neutral" : log?.intact ? "good" : "bad"}
      action={
        <Button size="small" busy={!answer} onClick={() => setRun(run + 1)}>
          Verify again
        </Button>
      }
    >
      {!answer && "Checking every entry against the hash chain and the signed checkpoints…"}
      {answer?.failure?.message}
      {log?.intact === false && `The log does not verify: entry ${log.seq} ${CAUSES[log.cause]}.`}
      {log?.intact && (
        <>
          The chain is intact through all {counted(log.entries, "entry", "entries")}, and signed to its end.
          <span className="mt-1 block text-xs">
            Last hash <code className="break-all">{log.head}</code>
          </span>
          <span className="block text-xs">
            Signing key <code className="break-all">{log.fingerprint}</code>
          </span>
        </>
      )}
    </Notice>
  );
}
