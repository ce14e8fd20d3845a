"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { countryName } from "@/lib/market/country";
import type { CompanyView } from "@/lib/queries/revision/company-view";
import { FailureNotice } from "../../commands/failure-notice";
import { useServerValue } from "../../commands/use-server-value";
import { ExportScope } from "../../ui/export-scope";
import { Modal } from "../../ui/modal";
import { Notice } from "../../ui/notice";
import { Skeleton } from "../../ui/skeleton";
import { useReview } from "../review-context";
import { useOpenCompany } from "./company-link";

// It brings the charts and the decision forms with it, which a page does not need until a company is opened.
const CompanyDetail = dynamic(async () => (await import("./company-detail")).CompanyDetail, {
  loading: () => <Skeleton label="Loading the company" rows={8} />,
});

export function CompanySheet(): ReactNode {
  const [company, open] = useOpenCompany();
  const { reviewId, revisionHash } = useReview().on;
  // The revision is in the address so that the sheet loads again after a change.
  const query = company && new URLSearchParams({ company, revision: revisionHash });
  const answer = useServerValue<CompanyView>(query ? `/api/reviews/${reviewId}/company?${query}` : null);
  const outcome = answer?.value?.outcome;
  const description = outcome
    ? [outcome.company, outcome.country && countryName(outcome.country)].filter(Boolean).join(" · ")
    : "Every rule applied to it";

  return (
    <Modal
      place="side"
      open={Boolean(company)}
      onClose={() => open(null)}
      title={outcome?.name ?? company}
      description={description}
    >
      <div className="space-y-5 overflow-y-auto px-5 py-4">
        {!answer && <Skeleton label="Loading the company" rows={8} />}
        {answer?.failure && <FailureNotice failure={answer.failure} />}
        {answer?.value && answer.value.revisionHash !== revisionHash && (
          <Notice tone="caution">
            The review has changed since this page was loaded. This is the company in the new revision; reload
            to see the rest.
          </Notice>
        )}
        {answer?.value && (
          <ExportScope subjects={[{ id: reviewId, revision: answer.value.revisionHash }]}>
            <CompanyDetail view={answer.value} />
          </ExportScope>
        )}
      </div>
    </Modal>
  );
}
