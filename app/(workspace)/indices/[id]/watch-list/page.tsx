import { Binoculars } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { IndexHeader } from "@/components/indices/index-header";
import { StatusBadge } from "@/components/review/status-badge";
import { Cited, WithClauses } from "@/components/rulebook/clause-chip";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { ExportScope } from "@/components/ui/export-scope";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Table, Td, Th } from "@/components/ui/table";
import { guardPage, loadOrNotFound } from "@/lib/auth/guard-page";
import { isInsider, readCommittee, seriesOf } from "@/lib/governance/committees/committee";
import { loadRevision } from "@/lib/governance/reviews/load-review";
import { latestStart } from "@/lib/governance/reviews/releases";
import { currentRulebook, reviewingRulebook } from "@/lib/governance/rulebooks/current-rulebook";
import type { Opening } from "@/lib/history/opening";
import { ranksAnOpening, watchList } from "@/lib/queries/analysis/outlook";
import { counted, day, grouped, monthName } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Watch list" };

const SHOWN = 300;

export default async function WatchListPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const { workspace, actor } = context;
  const rulebook = await loadOrNotFound((await params).id, (id) => currentRulebook(workspace, id));
  const inside = isInsider(await readCommittee(workspace.db, seriesOf(rulebook)), actor);
  const start = await latestStart(workspace.db, rulebook.reviewedWith ?? rulebook.id);
  const release =
    start?.openedOn && !ranksAnOpening(await reviewingRulebook(workspace, rulebook.id)) ? null : start;
  const list =
    inside &&
    release &&
    (await watchList(
      context,
      release.openedOn
        ? await workspace.blobs.json<Opening>(release.revisionHash)
        : await loadRevision(workspace, release.revisionHash),
    ));
  return (
    <WithClauses clauses={rulebook.clauses}>
      <IndexHeader rulebook={rulebook} />
      {list && list.latest && list.priced < list.lines && (
        <Notice>
          {grouped(list.priced)} of {counted(list.lines, "ranked line")} have a close later than the last
          cut-off. The others stand at that cut-off’s price.
        </Notice>
      )}
      <Card
        title="Who would enter or leave today"
        description={
          list &&
          list.latest &&
          (release.openedOn
            ? `Today's rules and members, on the closes up to ${day(list.latest)}. Until its first review, only the members and reserves that it was brought in with are ranked, and liquidity is not tested.`
            : `The rules of the ${monthName(release.month)} review, from today's members and on the closes up to ${day(list.latest)}. Every event on record is allowed for. The volumes and the universe are that review's.`)
        }
      >
        {!inside ? (
          <EmptyState icon={Binoculars} title="For its committee only">
            A watch list points to the next review’s changes, so only the committee, its managers and auditors
            see it.
          </EmptyState>
        ) : !list ? (
          <EmptyState icon={Binoculars} title="Nothing released yet">
            {start
              ? "This index is chosen from a whole market, and its opening has only its members. The watch list starts from its first review."
              : "The watch list starts from the last released review, or from the opening of an index that is brought in."}
          </EmptyState>
        ) : list.latest === null ? (
          <EmptyState icon={Binoculars} title="No newer prices">
            Load daily closes under Levels, for the members and for the companies outside the index too.
          </EmptyState>
        ) : list.moves.length === 0 ? (
          <EmptyState icon={Binoculars} title="Nobody would enter or leave">
            On the closes up to {day(list.latest)}.
          </EmptyState>
        ) : (
          <ExportScope mark="WHAT-IF" subjects={release.openedOn ? [] : [{ id: release.id }]}>
            <Table label="Watch list" className="min-w-2xl">
              {list.moves.length > SHOWN && (
                <caption className="border-b px-4 py-2 text-left text-[13px] text-muted">
                  The largest {SHOWN} of {grouped(list.moves.length)}
                </caption>
              )}
              <thead>
                <tr>
                  <Th>Company</Th>
                  <Th>Change</Th>
                  <Th>Why</Th>
                </tr>
              </thead>
              <tbody>
                {list.moves.slice(0, SHOWN).map(({ company, name, status, why }) => (
                  <tr key={company}>
                    <Td>
                      <Link
                        href={`/companies?${new URLSearchParams({ id: company })}`}
                        className="font-medium hover:text-accent hover:underline"
                      >
                        {name}
                      </Link>
                    </Td>
                    <Td>
                      <StatusBadge status={status} />
                    </Td>
                    <Td className="text-[13px]">
                      <Cited>{why}</Cited>
                    </Td>
                  </tr>
                ))}
              </tbody>
            </Table>
          </ExportScope>
        )}
      </Card>
    </WithClauses>
  );
}
