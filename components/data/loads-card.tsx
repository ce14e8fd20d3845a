import type { ReactNode } from "react";
import { FormDialog } from "@/components/commands/form-dialog";
import { REASON_FIELD } from "@/components/commands/reason-field";
import { Badge } from "@/components/ui/badge";
import { buttonStyle } from "@/components/ui/button-style";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Row, Rows } from "@/components/ui/rows";
import { Signature } from "@/components/ui/signature";
import { may, type Actor } from "@/lib/governance/roles";
import { describeProblem } from "@/lib/intake/problem";
import type { LoadRow } from "@/lib/queries/data/loads";
import { counted, grouped, day } from "@/lib/wording/format";
import { DAILY_NAMES, span, whatLoadBrought } from "@/lib/wording/market-data";

const FILES_SHOWN = 6;

export function LoadsCard({ loads, actor }: { loads: readonly LoadRow[]; actor: Actor }): ReactNode {
  const oldest = loads.at(-1)?.seq ?? 1;
  return (
    <Card
      title="Loads"
      description="Every file is kept as it came, even once its load is withdrawn."
      actions={
        oldest > 1 && (
          <Link href={`/data?before=${oldest}`} scroll={false} className={buttonStyle({ size: "small" })}>
            Earlier loads
          </Link>
        )
      }
    >
      <Rows none="Nothing has been loaded yet. Start with a file of securities, closing prices and exchange rates.">
        {loads.map((load) => {
          const { seq, at, by, corrected, corrections, warnings, withdraws, withdrawnBy } = load;
          const files = load.files.map(({ kind, name, from, to }, position) => (
            <p key={position} className="text-[13px]">
              {DAILY_NAMES[kind]}, {span(from, to)}:{" "}
              {may(actor, "download") ? (
                <a
                  download
                  href={`/api/levels?load=${seq}&file=${position}`}
                  className="text-accent underline underline-offset-2"
                >
                  {name}
                </a>
              ) : (
                name
              )}
            </p>
          ));
          return (
            <Row
              key={seq}
              id={`load-${seq}`}
              actions={may(actor, "prepare") && !withdraws && !withdrawnBy && <WithdrawLoad load={load} />}
            >
              <p className="font-medium">
                {withdraws ? `Load ${withdraws.load} was withdrawn` : `Load ${seq}: ${whatLoadBrought(load)}`}{" "}
                {withdrawnBy && <Badge tone="bad">Withdrawn</Badge>}
              </p>
              {files.slice(0, FILES_SHOWN)}
              {files.length > FILES_SHOWN && (
                <details>
                  <summary className="text-[13px] font-medium">
                    {counted(files.length - FILES_SHOWN, "more file")}
                  </summary>
                  {files.slice(FILES_SHOWN)}
                </details>
              )}
              <Listing
                title={`${corrected > corrections.length ? `The first ${corrections.length} of ` : ""}${counted(corrected, withdraws ? "figure changed" : "correction", withdraws && "figures changed")}`}
                items={corrections.map(
                  ({ kind, key, date, from, to }) =>
                    `${DAILY_NAMES[kind]}: ${key} on ${day(date)}, from ${grouped(from)} to ${to === null ? "none" : grouped(to)}`,
                )}
              />
              <Listing title={counted(warnings.length, "warning")} items={warnings.map(describeProblem)} />
              <Signature by={{ name: by }} at={at} text={withdraws?.reason} />
            </Row>
          );
        })}
      </Rows>
    </Card>
  );
}

function WithdrawLoad({ load: { seq, published } }: { load: LoadRow }): ReactNode {
  return (
    <FormDialog
      command="withdraw-load"
      given={{ load: seq }}
      fields={[REASON_FIELD]}
      trigger={{ size: "small", children: "Withdraw…", "aria-label": `Withdraw load ${seq}…` }}
      title={`Withdraw load ${seq}`}
      description="The market data becomes what it would be without this load. Whatever it replaced comes back, and later loads stay."
      confirm="Withdraw it"
      confirmVariant="danger"
      done={`Load ${seq} withdrawn`}
    >
      {published > 0 && (
        <Notice tone="caution">
          {counted(published, "index has", "indices have")} published levels for its days. They stand as
          published. If any would now differ, that index can publish no more until its committee has approved
          a recalculation.
        </Notice>
      )}
      <p className="text-[13px] text-muted">
        An open review that took figures from it must be brought up to date. Released reviews keep their own
        copy, and events that were confirmed from it stay on record.
      </p>
    </FormDialog>
  );
}

function Listing({ title, items }: { title: string; items: readonly string[] }): ReactNode {
  return (
    items.length > 0 && (
      <details open={items.length <= 3} className="text-[13px]">
        <summary className="font-medium text-caution">{title}</summary>
        <ul className="pl-4">
          {items.map((item, position) => (
            <li key={position}>{item}</li>
          ))}
        </ul>
      </details>
    )
  );
}
