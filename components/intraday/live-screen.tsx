"use client";

import { Pause, Play } from "lucide-react";
import { useState, type ReactNode } from "react";
import { isSilent } from "@/lib/intraday/status";
import type { LiveView } from "@/lib/queries/live/live-view";
import { currencyName } from "@/lib/wording/format";
import { timeOfDay } from "@/lib/wording/intraday";
import { ClausesContext } from "../rulebook/clause-chip";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { cn } from "../ui/cn";
import { Notice } from "../ui/notice";
import { PageFilter } from "../ui/page-filter";
import { PageHeader } from "../ui/page-header";
import { BoardCard } from "./board-card";
import { DayCard } from "./day-card";
import { Headline } from "./headline";
import { HoldNotice } from "./hold-notice";
import { LimitsCard } from "./limits-card";
import { MoversCard } from "./movers-card";
import { NoLevel } from "./no-level";
import { SpellsCard } from "./spells-card";
import { useLiveView } from "./use-live-view";

export function LiveScreen({ initial }: { initial: LiveView }): ReactNode {
  const [paused, setPaused] = useState(false);
  const { view, trouble, sendWrongPrice } = useLiveView(initial, paused);
  const { index, detail, simulated, board } = view;
  const rules = index.intraday && "zone" in index.intraday ? index.intraday : null;
  const asAt = `${timeOfDay(view.at)} UTC`;
  return (
    <ClausesContext value={index.clauses}>
      <PageHeader
        title={`Live: ${index.name}`}
        badge={simulated && detail && <Badge tone="caution">Simulated feed</Badge>}
        description={
          detail ? `Price return level in ${currencyName(index.currency)}, as at ${asAt}.` : `As at ${asAt}.`
        }
        actions={
          <>
            <PageFilter
              label="Index"
              param="index"
              initial={index.id}
              options={board.map(({ id, name }) => [id, name])}
            />
            <Button onClick={() => setPaused(!paused)}>
              {paused ? <Play aria-hidden /> : <Pause aria-hidden />}{" "}
              {paused ? "Resume updates" : "Pause updates"}
            </Button>
          </>
        }
      />
      {(trouble ?? paused) && (
        <Notice tone={trouble ? "bad" : "caution"} role="alert">
          This page is not live: it shows {asAt}. {trouble ?? "You have paused it."}
        </Notice>
      )}
      {simulated && detail && (
        <Notice
          action={
            <Button
              size="small"
              blocked={detail.status === "held" ? "The index is held already." : null}
              onClick={() => void sendWrongPrice()}
            >
              Send a wrong price
            </Button>
          }
        >
          These ticks are made up, and come only while this page is open. The demo ignores the rulebook’s
          hours so that it works at any time
          {detail.inHours ? "" : "; by those hours, the index is closed now"}.
        </Notice>
      )}
      <HoldNotice view={view} />
      {detail && rules && !(simulated && isSilent(detail)) ? (
        <>
          <Headline detail={detail} rules={rules} />
          <DayCard detail={detail} silentMinutes={rules.silentMinutes} />
        </>
      ) : (
        <NoLevel view={view} />
      )}
      <div className={cn("grid items-start gap-5", rules && "xl:grid-cols-2")}>
        <div className="min-w-0 space-y-5 empty:hidden">
          {detail && <MoversCard detail={detail} />}
          {rules && <LimitsCard indexId={index.id} rules={rules} />}
        </div>
        <div className="min-w-0 space-y-5">
          <BoardCard view={view} />
          {(detail ?? view.spells.length > 0) && <SpellsCard view={view} />}
        </div>
      </div>
    </ClausesContext>
  );
}
