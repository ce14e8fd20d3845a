import { ArrowLeftRight } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { TradesTable } from "@/components/analysis/trades-table";
import { LoadFile } from "@/components/review/files/load-file";
import { ReviewScope } from "@/components/review/review-scope";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { Stats } from "@/components/ui/stats";
import { ValueFilter } from "@/components/ui/value-filter";
import { HARD_ABOVE, VOLUME_DAYS } from "@/lib/analysis/trades";
import { singleValues } from "@/lib/auth/guard-page";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { trackedMillions, tradesOf } from "@/lib/queries/analysis/trades";
import { shortened } from "@/lib/queries/revision/long-tables";
import { counted, grouped, threshold, usd } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Cost to trackers" };

export default async function TradesPage({ params, searchParams }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review, workspace } = shown;
  const millions = trackedMillions(singleValues(await searchParams).amount);
  const { trades, volumesFrom } = await tradesOf(workspace, review, millions);
  const side = (label: string, sign: number): { label: string; value: string; note: string } => {
    const own = trades.filter(({ shares }) => Math.sign(shares) === sign);
    return {
      label,
      value: usd(Math.round(own.reduce((total, { value }) => total + Math.abs(value), 0))),
      note: counted(own.length, "line"),
    };
  };
  const loadVolumes = (
    <LoadFile
      input="volumes"
      label={review.manifest.inputs.volumes ? "Replace the volumes…" : "Load volumes…"}
    />
  );
  const longest = trades.find(({ days }) => days !== null);
  return (
    <ReviewScope {...shown}>
      <Stats
        stats={[
          side("To buy", 1),
          side("To sell", -1),
          {
            label: "Hard trades",
            value: volumesFrom ? grouped(trades.filter(({ hard }) => hard).length) : "–",
            note: `Over ${threshold(HARD_ABOVE)} of a day's volume`,
          },
          { label: "Most days of volume", value: longest?.days?.toFixed(2) ?? "–", note: longest?.name },
        ]}
      />
      {!volumesFrom && trades.length > 0 && (
        <Notice action={loadVolumes}>
          Days of volume need daily volumes, which neither this review nor its underlying index has for these
          lines.
        </Notice>
      )}
      <Card
        title={`Trades for ${usd(millions * 1e6)} tracking the index`}
        description={`At the review's prices.${volumesFrom ? ` Usual volume is the median of a line's last ${VOLUME_DAYS} trading days in ${volumesFrom}.` : ""}`}
        actions={
          <>
            <ValueFilter
              label="US$ million"
              type="number"
              param="amount"
              value={millions.toLocaleString("en-GB", { maximumFractionDigits: 6 })}
            />
            {volumesFrom && loadVolumes}
          </>
        }
      >
        {trades.length === 0 ? (
          <EmptyState icon={ArrowLeftRight} title="There is nothing to trade" />
        ) : (
          <TradesTable
            key={millions}
            volumes={volumesFrom !== null}
            table={shortened(
              trades,
              `/api/reviews/${review.id}/trades?amount=${millions}&revision=${review.revisionHash}`,
            )}
          />
        )}
      </Card>
    </ReviewScope>
  );
}
