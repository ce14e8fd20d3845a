import type { ReactNode } from "react";
import type { LiveView } from "@/lib/queries/live/live-view";
import { moment } from "@/lib/wording/format";
import { Notice } from "../ui/notice";
import { ReleaseHold } from "./release-hold";

export function HoldNotice({ view }: { view: LiveView }): ReactNode {
  const hold = view.spells.find(({ kind, endedAt }) => kind === "held" && !endedAt);
  if (!hold) return null;
  const running = view.detail?.status === "held";
  const figures = running ? view.detail?.figures : null;
  const breaches = figures?.breaches ?? [];
  return (
    <Notice
      tone="bad"
      action={<ReleaseHold key={hold.id} holdId={hold.id} view={view} breaches={breaches} />}
    >
      <p>
        <span className="font-semibold">Held since {moment(hold.startedAt)}.</span> {hold.cause}
      </p>
      <p>
        {figures && `The feed is ${breaches.length > 0 ? "still beyond" : "back within"} the limits. `}
        {running
          ? "The last good level stands until an index manager releases the hold."
          : "The index is closed, and will open held unless the hold is released."}
      </p>
    </Notice>
  );
}
