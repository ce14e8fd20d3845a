"use client";

import { useQueryState } from "nuqs";
import type { ReactNode } from "react";
import type { IndexChoice } from "@/lib/queries/reviews/review-choices";
import { counted, day, monthName } from "@/lib/wording/format";
import { FailureNotice } from "../../commands/failure-notice";
import { UploadProgress } from "../../commands/upload-progress";
import { useCommand } from "../../commands/use-command";
import { ImportSlot } from "../../intake/import-slot";
import { useImports } from "../../intake/use-imports";
import { Button } from "../../ui/button";
import { buttonStyle } from "../../ui/button-style";
import { Card } from "../../ui/card";
import { SelectField } from "../../ui/field";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { ReviewDates } from "../review-dates";
import { feedingMonth, FeedNotice } from "./feed-notice";
import { StoreNotice } from "./store-notice";

export function OpenReviewForm({ choices }: { choices: readonly IndexChoice[] }): ReactNode {
  const [indexId, setIndexId] = useQueryState("index");
  const [wantedMonth, setMonth] = useQueryState("month");
  const imports = useImports();
  const { send, busy, failure, uploading } = useCommand();

  const index = choices.find(({ id }) => id === indexId) ?? choices.find(({ open }) => !open) ?? choices[0];
  const review = [wantedMonth, index?.suggested]
    .map((wanted) => index?.months.find(({ month }) => month === wanted))
    .find(Boolean);
  if (!index || !review) return null;

  const { files, mappings, blocked: unread } = imports.toSend(index.inputs);
  const blocked = index.open
    ? "This index has an open review."
    : files.securities ||
        review.stored.securities ||
        (index.feed?.derived && feedingMonth(index, review.month))
      ? unread
      : "Choose a securities file.";
  const submit = (): void =>
    void send(
      "open-review",
      { indexId: index.id, month: review.month, mappings },
      { files, goTo: ({ reviewId }) => `/reviews/${reviewId}` },
    );

  return (
    <div className="max-w-5xl space-y-5">
      <Card title="Review">
        <div className="space-y-4 p-4">
          <div className="grid gap-4 sm:grid-cols-2">
            <SelectField
              label="Index"
              value={index.id}
              onChange={(event) => void setIndexId(event.target.value)}
            >
              {choices.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </SelectField>
            <SelectField
              label="Review month"
              value={review.month}
              onChange={(event) => void setMonth(event.target.value)}
            >
              {index.months.map(({ month }) => (
                <option key={month} value={month}>
                  {monthName(month)}
                </option>
              ))}
            </SelectField>
          </div>
          <ReviewDates dates={review.dates} />
          {index.open ? (
            <Notice
              tone="caution"
              action={
                <Link href={`/reviews/${index.open.id}`} className={buttonStyle({ size: "small" })}>
                  Go to it
                </Link>
              }
            >
              The {monthName(index.open.month)} review of this index is still open. Release or discard it
              first.
            </Notice>
          ) : (
            index.released && (
              <Notice>
                It starts from the {counted(index.released.lines, "line")}{" "}
                {index.released.openedOn
                  ? `brought in on ${day(index.released.openedOn)}`
                  : `released at the ${monthName(index.released.month)} review`}
                .
              </Notice>
            )
          )}
          {!index.open && <FeedNotice index={index} month={review.month} />}
        </div>
      </Card>
      {review.stored.securities && !index.open && !index.feed?.derived && (
        <StoreNotice
          offer={review.stored}
          inputs={index.inputs}
          dates={review.dates}
          uploaded={Object.keys(files)}
        />
      )}
      <Card
        title={review.stored.securities ? "Files for this review alone (optional)" : "Market data"}
        description="As you have it: CSV, Excel, an exchange's download or a zip of daily files. Columns after “and” are optional. Nothing is stored until you open the review."
      >
        <ul className="divide-y">
          {index.inputs.map((input) => (
            <li key={input} className="px-4 py-3">
              <ImportSlot
                input={input}
                context={{ ...index, ...review, indexId: index.id }}
                imports={imports}
              />
            </li>
          ))}
        </ul>
      </Card>
      <div className="flex items-center gap-3">
        <Button variant="primary" blocked={blocked} busy={busy} onClick={submit}>
          Open the review
        </Button>
        <p role="status" className="text-[13px] text-muted">
          {blocked}
        </p>
        {uploading && <UploadProgress upload={uploading} working="Running the rules…" />}
      </div>
      {failure && <FailureNotice failure={failure} />}
    </div>
  );
}
