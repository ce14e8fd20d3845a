"use client";

import { useState, type ReactNode } from "react";
import type { LogVerification } from "@/lib/ledger/verify-log";
import { counted } from "@/lib/wording/format";
import { useLongValue } from "../commands/use-server-value";
import { randomKey } from "../commands/random-key";
import { JobProgress } from "../jobs/job-progress";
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

/** The server reads and hashes every entry, which a look at a longer log must not set off. */
const UNASKED_UP_TO = 20_000;

export function ChainCheck({ entries }: { entries: number }): ReactNode {
  const [check, setCheck] = useState(() => (entries > UNASKED_UP_TO ? null : randomKey()));
  const { answer, progress } = useLongValue<LogVerification>(check && `/api/log/verification?check=${check}`);
  const log = answer?.value;
  return (
    <Notice
      role="status"
      tone={!answer ? "neutral" : log?.intact ? "good" : "bad"}
      action={
        <Button size="small" busy={check !== null && !answer} onClick={() => setCheck(randomKey())}>
          {check ? "Verify again" : "Verify"}
        </Button>
      }
    >
      {!check && "A log this long takes a while to verify, so that is done only when you ask."}
      {check && !answer && "Checking every entry against the hash chain and the signed checkpoints…"}
      {progress && (
        <div aria-live="off" className="mt-1">
          <JobProgress {...progress} />
        </div>
      )}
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
