import { ChartLine } from "lucide-react";
import type { ReactNode } from "react";
import { guardPage, loadOrNotFound, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import type { Context } from "@/lib/governance/command";
import { may } from "@/lib/governance/roles";
import { VARIANTS } from "@/lib/levels/series";
import { levelStanding, type LevelStanding } from "@/lib/queries/levels/level-standing";
import { levelView, PERIODS, type LevelView, type Query } from "@/lib/queries/levels/level-view";
import { whyRestated } from "@/lib/wording/explain-upgrade";
import { day, grouped } from "@/lib/wording/format";
import { basisName, VARIANT_NAMES } from "@/lib/wording/levels";
import { PendingCard } from "../jobs/pending-card";
import { PendingResult } from "../jobs/pending-result";
import { ExportScope } from "../ui/export-scope";
import { Tabs } from "../ui/tabs";
import { Badge } from "../ui/badge";
import { buttonStyle } from "../ui/button-style";
import { Card } from "../ui/card";
import { EmptyState } from "../ui/empty-state";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { PageFilter } from "../ui/page-filter";
import { PageHeader } from "../ui/page-header";
import { HoldsCard } from "./holds-card";
import { PublishLevels } from "./publish-levels";

export interface LevelPageProps {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

export interface LevelPageData {
  context: Context;
  query: Query;
  standing: LevelStanding;
  view: LevelView | null;
}

const FILTERS = ["part", "variant", "currency", "period"] as const;
/** Ten years of days and events would make a page of megabytes, so the whole history is there for the asking. */
const USUAL_PERIOD = "year";
type Filter = (typeof FILTERS)[number];

export async function loadLevelPage({ params, searchParams }: LevelPageProps): Promise<LevelPageData> {
  const context = await guardPage("read");
  const query = singleValues(await searchParams);
  const period = PERIODS.find(([known]) => known === query.period)?.[0] ?? USUAL_PERIOD;
  return loadOrNotFound((await params).id, async (id) => ({
    context,
    query,
    view: await levelView(context, id, { ...query, period }),
    standing: await levelStanding(context, id),
  }));
}

interface FrameProps {
  data: LevelPageData;
  /** Those that the tab depends on. */
  filters: readonly Filter[];
  /** On the tab that deals with a recalculation. */
  recalculating?: boolean;
  children: ReactNode;
}

/** What every tab of an index's levels has around it. The choices go from one tab to the next. */
export function LevelFrame({ data, filters, recalculating, children }: FrameProps): ReactNode {
  const { context, query, standing, view } = data;
  const { id, name, restatedFrom, upgrade, obstacle, pending } = standing;
  const kept = new URLSearchParams(
    [...FILTERS, "version"].flatMap((key) => (query[key] ? [[key, query[key]]] : [])),
  );
  const href = (tab: string): string => `/levels/${id}${tab}${kept.size > 0 ? `?${kept}` : ""}`;
  const small = buttonStyle({ size: "small" });
  return (
    <ExportScope mark={view?.superseded ? "SUPERSEDED" : undefined}>
      {" "}
      <PageHeader
        title={`${name}: levels`}
        badge={
          view && (
            <Badge tone={view.superseded ? "caution" : "neutral"}>Version {view.publication.version}</Badge>
          )
        }
        description={
          view &&
          `${standing.broughtIn ? "Brought in" : `Based at ${grouped(view.publication.base)}`} on ${day(view.publication.from)}, and published up to ${day(view.publication.through)}.`
        }
        actions={
          <>
            <Link href={`/indices/${id}`} className={buttonStyle()}>
              Constituents
            </Link>
            {may(context.actor, "release") && <PublishLevels standings={[standing]} />}
          </>
        }
      />
      {view?.superseded && (
        <Notice
          tone="caution"
          action={
            <Link href={`/levels/${id}`} className={small}>
              Show the levels in force
            </Link>
          }
        >
          These levels are superseded. They are kept as they were published.
        </Notice>
      )}
      {restatedFrom && !recalculating && (
        <Notice
          tone="bad"
          action={
            <Link href={`/levels/${id}/versions`} className={small}>
              Compare old and new
            </Link>
          }
        >
          {whyRestated(restatedFrom, upgrade)} No more can be published until that is settled.
        </Notice>
      )}
      {view && pending && (
        <div className="space-y-1.5 rounded-lg border bg-surface px-4 py-3">
          <p>
            The latest data is being checked for new and changed levels. Those below are as they were
            published.
          </p>
          <PendingResult pending={pending} />
        </div>
      )}
      {view && obstacle && <Notice tone="bad">{obstacle}</Notice>}
      <HoldsCard standings={[standing]} />
      <Tabs
        label="Levels"
        tabs={[
          { href: href(""), label: "Level" },
          { href: href("/contributors"), label: "Contributors" },
          ...(standing.capped ? [{ href: href("/weights"), label: "Capped weights" }] : []),
          { href: href("/divisor"), label: "Divisor" },
          { href: href("/flags"), label: "Warnings", open: standing.ready?.flags.length },
          { href: href("/versions"), label: "Versions", open: restatedFrom ? 1 : 0 },
        ]}
      />
      {view && <Filters view={view} filters={filters} />}
      {!view && pending && <PendingCard title="Calculating the first levels" pending={pending} />}
      {children ||
        (!pending && (
          <Card title="Levels">
            <EmptyState
              icon={ChartLine}
              title="No levels have been published"
              action={
                <Link href="/levels" className={small}>
                  Daily data
                </Link>
              }
            >
              {standing.whyNotPublish ??
                "The data that is loaded gives levels, which an index manager can now publish."}
            </EmptyState>
          </Card>
        ))}{" "}
    </ExportScope>
  );
}

function Filters({ view, filters }: { view: LevelView; filters: readonly Filter[] }): ReactNode {
  const choices = {
    part: ["Sub-index", view.parts],
    variant: ["Variant", VARIANTS.map((variant) => [variant, VARIANT_NAMES[variant]] as const)],
    currency: ["Currency", view.bases.map((basis) => [basis, basisName(basis)] as const)],
    period: ["Period", PERIODS],
  } as const;
  return (
    <div className="flex flex-wrap items-center gap-2 empty:hidden">
      {filters.map((param) => (
        <PageFilter
          key={param}
          param={param}
          label={choices[param][0]}
          options={choices[param][1]}
          initial={param === "period" ? USUAL_PERIOD : undefined}
        />
      ))}
      {filters.includes("currency") && view.basis.endsWith("hedged") && (
        <p className="text-[13px] text-muted">
          <Badge tone="caution">Assumption</Badge> No rulebook gives the formula of the monthly hedge. It is
          ours.
        </p>
      )}
    </div>
  );
}
