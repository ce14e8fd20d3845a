import { use, useRef, useState } from "react";
import type { CommandName, InputOf, ResponseOf } from "@/lib/governance/all-commands";
import type { ErrorBody } from "@/lib/server/respond";
import { callServer } from "./call-server";
import { CommandTurnContext, type CommandTurn } from "./command-provider";
import { randomKey } from "./random-key";
import { upload, type Files } from "./upload";
import type { Upload } from "./follow-job";

interface Sending<Name extends CommandName> {
  files?: Files;
  onDone?: (response: ResponseOf<Name>) => void;
  /** Where to go afterwards, instead of reloading this page. */
  goTo?: (response: ResponseOf<Name>) => string;
}

type WithoutFiles<Input> = Input extends unknown ? Omit<Input, "files"> : never;

export interface Commander extends Pick<CommandTurn, "busy" | "refresh"> {
  /** Resolves to the failure, or to null on success. */
  send: <Name extends CommandName>(
    name: Name,
    input: WithoutFiles<InputOf<Name>>,
    sending?: Sending<Name>,
  ) => Promise<ErrorBody | null>;
  failure: ErrorBody | null;
  clearFailure: () => void;
  uploading: Upload | null;
}

export function useCommand(): Commander {
  const turn = use(CommandTurnContext);
  if (!turn) throw new Error("useCommand needs a CommandProvider");
  const [failure, setFailure] = useState<ErrorBody | null>(null);
  const [uploading, setUploading] = useState<Upload | null>(null);
  const key = useRef<string | null>(null);

  const send: Commander["send"] = async (name, input, { files, onDone, goTo } = {}) => {
    key.current ??= randomKey();
    turn.setSending(true);
    setFailure(null);
    const [url, headers] = [`/api/commands/${name}`, { "Idempotency-Key": key.current }];
    const answer = await (files
      ? upload<ResponseOf<typeof name>>(url, input, files, setUploading, {
          ...headers,
          Prefer: "respond-async",
        })
      : callServer<ResponseOf<typeof name>>(url, { method: "POST", headers, body: JSON.stringify(input) }));
    setUploading(null);
    if (!answer) {
      // It may have been stopped too late, so the page is brought up to date.
      turn.setSending(false);
      turn.refresh();
      return null;
    }
    // After a fault the command may or may not have run. Retrying with the same key makes it run at most once.
    if (answer.failure?.kind !== "fault") key.current = null;
    turn.setSending(false);
    if (answer.failure) setFailure(answer.failure);
    else turn.refresh(() => onDone?.(answer.value), goTo?.(answer.value));
    return answer.failure ?? null;
  };
  return {
    send,
    uploading,
    busy: turn.busy,
    refresh: turn.refresh,
    failure,
    clearFailure: () => setFailure(null),
  };
}
