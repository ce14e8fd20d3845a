"use client";

import { Megaphone } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import type { NoticePreview as Preview, NoticeRequest } from "@/lib/queries/preview-notices";
import { callServer, type Answer } from "../commands/call-server";
import { FailureNotice } from "../commands/failure-notice";
import { useSettled } from "../commands/use-settled";
import { cn } from "../ui/cn";
import { Skeleton } from "../ui/skeleton";
import { KindBadge, NoticeBody } from "./notice-text";
import { Button } from "../ui/button";

export const UNSEEN = "It can be confirmed once its notice is shown.";

interface NoticePreviewProps {
  request: NoticeRequest;
  /** When the notices go out, such as "on release". */
  when?: string;
  /** Given the digest of what is on screen, and null while that is not yet what was asked for. */
  onShown?: (digest: string | null) => void;
  className?: string;
}

/** What the market will be told, word for word. */
export function NoticePreview({ request, when, onShown, className }: NoticePreviewProps): ReactNode {
  const body = useSettled(JSON.stringify(request));
  const [known, setKnown] = useState<{ body: string; answer: Answer<Preview> }>();
  const [attempt, setAttempt] = useState(0);
  const router = useRouter();
  const tryAgain = (): void => {
    router.refresh();
    setKnown(undefined);
    setAttempt(attempt + 1);
  };
  useEffect(() => {
    if (body === null) return;
    const asking = new AbortController();
    const init = {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body,
      signal: asking.signal,
    };
    void callServer<Preview>("/api/notices/preview", init).then((answer) => {
      if (!asking.signal.aborted) setKnown({ body, answer });
    });
    return () => asking.abort();
  }, [body, attempt]);

  // The last text stays while someone types, so that the form does not jump under their hands.
  const isCurrent = known?.body === body;
  const digest = (isCurrent && known.answer.value?.digest) || null;
  useEffect(() => {
    onShown?.(digest);
    return () => onShown?.(null);
  }, [digest, onShown]);

  return (
    <div
      role="group"
      aria-label="What the market will be told"
      aria-busy={!isCurrent}
      className={cn("space-y-2", className)}
    >
      <p className="flex items-center gap-1.5 text-[13px] font-medium">
        <Megaphone aria-hidden className="size-4 shrink-0 text-muted" />
        What the market will be told{when && ` ${when}`}
      </p>
      {!known ? (
        <Skeleton label="Drafting the notice" rows={3} />
      ) : known.answer.failure ? (
        <FailureNotice
          failure={known.answer.failure}
          action={
            known.answer.failure.kind !== "invalid" && (
              <Button size="small" onClick={tryAgain}>
                {known.answer.failure.kind === "conflict" ? "Show the latest" : "Try again"}
              </Button>
            )
          }
        />
      ) : known.answer.value.notices.length === 0 ? (
        <p className="text-[13px] text-muted">Nothing: there is no notice.</p>
      ) : (
        known.answer.value.notices.map(({ title, kind, body: text, supersedes }, place) => (
          <div key={place} className="space-y-2 rounded-lg border bg-canvas px-3 py-2.5 text-[13px]">
            <p className="flex items-start justify-between gap-3 font-medium wrap-anywhere">
              {title} <KindBadge kind={kind} />
            </p>
            <NoticeBody body={text} />
            {supersedes.map((earlier) => (
              <p key={earlier.id} className="border-t pt-2 text-muted">
                “{earlier.title}” will be marked as {kind === "retraction" ? "retracted" : "superseded"}.
              </p>
            ))}
          </div>
        ))
      )}
    </div>
  );
}
