"use client";

import { useQueryState } from "nuqs";
import { useState, type ReactNode } from "react";
import type { IndexChoice } from "@/lib/queries/review-choices";
import type { InputName } from "@/lib/snapshot/inputs";
import { counted, monthName } from "@/lib/wording/format";
import { FailureNotice } from "../../commands/failure-notice";
import { useCommand } from "../../commands/use-command";
import { Button } from "../../ui/button";
import { buttonStyle } from "../../ui/button-style";
import { Card } from "../../ui/card";
import { SelectField } from "../../ui/field";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { ReviewDates } from "../review-dates";
import { feedingMonth, FeedNotice } from "./feed-notice";
import { FilePicker } from "./file-picker";

export function OpenReviewForm({ choices }: { choices: readonly IndexChoice[] }): ReactNode {
  const [indexId, setIndexId] = useQueryState("index");
  const [wantedMonth, setMonth] = useQueryState("month");
  const [files, setFiles] = useState<Partial<Record<InputName, File>>>({});
  const { send, busy, failure } = useCommand();

  const index = choices.find(({ id }) => id === indexId) ?? choices.find(({ open }) => !open) ?? choices[0];
  const review = [wantedMonth, index?.suggested]
    .map((wanted) => index?.months.find(({ month }) => month === wanted))
    .find(Boolean);
  if (!index || !review) return null;

  const blocked = index.open
    ? "This index has an open review."
    : files.securities || (index.feed?.derived && feedingMonth(index, review.month))
      ? null
      : "Choose a securities file.";
  const submit = (): void =>
    void send(
      "open-review",
      { indexId: index.id, month: review.month },
      {
        files: Object.fromEntries(index.inputs.map((input) => [input, files[input]])),
        goTo: ({ reviewId }) => `/reviews/${reviewId}`,
      },
    );

  return (
    <div className="max-w-4xl space-y-5">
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
                It starts from the {counted(index.released.lines, "line")} released at the{" "}
                {monthName(index.released.month)} review.
              </Notice>
            )
          )}
          {!index.open && <FeedNotice index={index} month={review.month} />}
        </div>
      </Card>
      <Card
        title="Market data"
        description="CSV files with a header row, plain or gzipped. Columns after “and” are optional. If any file has a problem, nothing is imported."
      >
        <ul className="divide-y">
          {index.inputs.map((input) => (
            <li key={input} className="px-4 py-3">
              <FilePicker
                input={input}
                context={{ ...index, ...review, indexId: index.id }}
                file={files[input]}
                onChange={(file) => setFiles((chosen) => ({ ...chosen, [input]: file }))}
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
          {busy ? "Reading the files and running the rules…" : blocked}
        </p>
      </div>
      {failure && <FailureNotice failure={failure} />}
    </div>
  );
}
