import { use, useRef, useState } from "react";
import type { CommandName, InputOf, ResponseOf } from "@/lib/governance/all-commands";
import type { ErrorBody } from "@/lib/server/respond";
import { callServer } from "./call-server";
import { CommandTurnContext, type CommandTurn } from "./command-provider";

interface Sending<Name extends CommandName> {
  files?: Readonly<Record<string, File | undefined>>;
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
}

export function useCommand(): Commander {
  const turn = use(CommandTurnContext);
  if (!turn) throw new Error("useCommand needs a CommandProvider");
  const [failure, setFailure] = useState<ErrorBody | null>(null);
  const key = useRef<string | null>(null);

  const send: Commander["send"] = async (name, input, { files, onDone, goTo } = {}) => {
    key.current ??= crypto.getRandomValues(new Uint32Array(4)).join("-");
    turn.setSending(true);
    setFailure(null);
    const answer = await callServer<ResponseOf<typeof name>>(`/api/commands/${name}`, {
      method: "POST",
      headers: { "Idempotency-Key": key.current },
      body: files ? asForm(input, files) : JSON.stringify(input),
    });
    // After a fault the command may or may not have run. Retrying with the same key makes it run at most once.
    if (answer.failure?.kind !== "fault") key.current = null;
    turn.setSending(false);
    if (answer.failure) setFailure(answer.failure);
    else turn.refresh(() => onDone?.(answer.value), goTo?.(answer.value));
    return answer.failure ?? null;
  };
  return { send, busy: turn.busy, refresh: turn.refresh, failure, clearFailure: () => setFailure(null) };
}

function asForm(input: unknown, files: NonNullable<Sending<CommandName>["files"]>): FormData {
  const form = new FormData();
  form.set("input", JSON.stringify(input));
  for (const [field, file] of Object.entries(files)) if (file) form.set(field, file);
  return form;
}
