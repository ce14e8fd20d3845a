"use client";

import { useState, useSyncExternalStore, type ReactNode } from "react";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";

interface EntryFormProps {
  submit: string;
  /** Resolves to what went wrong, or to null if the browser is on its way to another page. */
  onSubmit: (field: (name: string) => string) => Promise<string | null>;
  children: ReactNode;
}

/** A form with a password in it. It cannot be sent before its script runs, which would bypass the handler. */
export function EntryForm({ submit, onSubmit, children }: EntryFormProps): ReactNode {
  const ready = useSyncExternalStore(
    () => () => {},
    () => true,
    () => false,
  );
  const [sending, setSending] = useState(false);
  const [failure, setFailure] = useState<string | null>(null);

  async function send(form: FormData): Promise<void> {
    setSending(true);
    const problem = await onSubmit((name) => String(form.get(name) ?? ""));
    setFailure(problem);
    setSending(problem === null);
  }
  return (
    <form
      method="post"
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (!sending) void send(new FormData(event.currentTarget));
      }}
    >
      {children}
      {failure && (
        <Notice tone="bad" role="alert">
          {failure}
        </Notice>
      )}
      <Button type="submit" variant="primary" className="w-full" busy={sending || !ready}>
        {submit}
      </Button>
    </form>
  );
}
