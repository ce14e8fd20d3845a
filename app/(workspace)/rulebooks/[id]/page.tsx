import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ChangesList } from "@/components/rule-changes/changes-list";
import { ClassificationCard } from "@/components/rule-changes/classification-card";
import { buttonStyle } from "@/components/ui/button-style";
import { DownloadLink } from "@/components/ui/download-link";
import { HideIndex, RetireIndex } from "@/components/rulebook/retire-index";
import { RulebookView } from "@/components/rulebook/rulebook-view";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage, loadOrNotFound } from "@/lib/auth/guard-page";
import { manages, readCommittee, seriesOf } from "@/lib/governance/committees/committee";
import { may } from "@/lib/governance/roles";
import {
  currentRulebook,
  reviewingRulebook,
  ruleVersions,
} from "@/lib/governance/rulebooks/current-rulebook";
import { whyNotHide } from "@/lib/governance/rulebooks/hidden-indices";
import { dateIn } from "@/lib/market/time-zone";
import { listRuleChanges, watchedCountries } from "@/lib/queries/rule-changes";
import { retiredFrom } from "@/lib/rulebook/rule-versions";
import { day, zoneName } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Rulebook" };

export default async function RulebookPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const { workspace, actor } = await guardPage("read");
  const rulebook = await loadOrNotFound((await params).id, (id) => currentRulebook(workspace, id));
  const today = dateIn(rulebook.zone, workspace.now());
  const latest = await reviewingRulebook(workspace, rulebook.id, "latest");
  const managed = manages(await readCommittee(workspace.db, seriesOf(rulebook)), actor);
  const changes = await listRuleChanges(workspace, { indexId: latest.id });
  const watched = await watchedCountries(workspace, rulebook.id);
  const retired = retiredFrom(await ruleVersions(workspace, rulebook.id));
  const hidden = (await workspace.db.hiddenIndex.count({ where: { indexId: latest.id } })) > 0;
  return (
    <>
      <PageHeader
        title={`${rulebook.name}: rulebook`}
        description={`${rulebook.source ? `Follows the ${rulebook.source}. Groundwork is not affiliated with their publisher. ` : ""}Its days and deadlines go by ${zoneName(rulebook.zone)}.`}
        actions={
          <>
            <DownloadLink
              href={`/api/rulebooks/${rulebook.id}/methodology`}
              about="The methodology"
              format="PDF"
              label="Methodology"
            />
            {may(actor, "administer") && (
              <HideIndex
                rulebook={latest}
                hidden={hidden}
                blocked={hidden ? null : await whyNotHide(workspace, latest.id)}
              />
            )}
            {managed && !retired && (
              <>
                <RetireIndex rulebook={latest} />
                <Link href={`/rulebooks/${latest.id}/change`} className={buttonStyle()}>
                  Propose a change
                </Link>
              </>
            )}
          </>
        }
      />
      {retired && <Notice tone="caution">It is retired from {day(retired)}. Its record stays.</Notice>}
      {latest.id !== rulebook.id && (
        <Notice>
          Its members are chosen in the review of{" "}
          <Link href={`/rulebooks/${latest.id}`} className="underline">
            {latest.name}
          </Link>
          , whose rulebook carries any change.
        </Notice>
      )}
      {changes.length > 0 && (
        <Card title="Changes to these rules" description="The thresholds below are those in force today.">
          <ChangesList changes={changes} />
        </Card>
      )}
      <ClassificationCard rulebook={rulebook} watched={watched} manages={managed} today={today} />
      <RulebookView rulebook={rulebook} administers={may(actor, "administer")} />
    </>
  );
}
