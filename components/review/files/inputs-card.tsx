import type { ReactNode } from "react";
import { pageOf } from "@/lib/governance/events/stored-event";
import type { Review } from "@/lib/governance/reviews/load-review";
import { may, type Actor } from "@/lib/governance/roles";
import { inputRows } from "@/lib/queries/reviews/inputs-view";
import { grouped } from "@/lib/wording/format";
import { INPUT_TITLES } from "@/lib/wording/input-names";
import { Card } from "../../ui/card";
import { Link } from "../../ui/link";
import { Table, Td, Th } from "../../ui/table";
import { Signature } from "../../ui/signature";
import { LoadFile } from "./load-file";
import { STORE_INPUTS } from "@/lib/governance/daily-data/review-tables";
import { storeAges } from "@/lib/wording/market-data";
import { TakeFromStore } from "./take-from-store";
import type { StoreOffer } from "@/lib/queries/data/store-offers";

const LINK = "font-medium wrap-anywhere text-accent hover:underline";

export function InputsCard({
  review,
  actor,
  offer,
}: {
  review: Review;
  actor: Actor; /** What the market data has for its dates. */
  offer: StoreOffer;
}): ReactNode {
  return (
    <Card
      title="Inputs"
      description="The data behind this revision. Uploads are kept exactly as they came, and what is taken from the market data is a copy."
    >
      <Table label="Inputs" stacked className="min-w-3xl">
        <thead>
          <tr>
            <Th>Input</Th>
            <Th>Source</Th>
            <Th numeric>Rows</Th>
            <Th>Loaded</Th>
            <Th>
              <span className="sr-only">Actions</span>
            </Th>
          </tr>
        </thead>
        <tbody>
          {inputRows(review).map(({ input, loaded }) => (
            <tr key={input} className="h-11">
              <Td phone="title" className="font-medium">
                {INPUT_TITLES[input]}
              </Td>
              <Td phone="line">
                {!loaded ? (
                  <span className="text-muted">
                    {input === "members" ? "None, so this is a launch" : "Not loaded"}
                  </span>
                ) : loaded.store ? (
                  <>
                    <Link href={`/data?month=${loaded.store.on.slice(0, 7)}`} className={LINK}>
                      {loaded.name}
                    </Link>
                    {storeAges(loaded.store).map((age) => (
                      <p key={age} className="text-[13px] text-muted">
                        {age}
                      </p>
                    ))}
                  </>
                ) : loaded.fromReview ? (
                  <Link href={pageOf(loaded.fromReview)} className={LINK}>
                    {loaded.name}
                  </Link>
                ) : may(actor, "download") ? (
                  <a download href={`/api/reviews/${review.id}/inputs/${input}`} className={LINK}>
                    {loaded.name}
                  </a>
                ) : (
                  loaded.name
                )}
              </Td>
              <Td numeric label="Rows">
                {loaded && grouped(loaded.rows)}
              </Td>
              <Td>{loaded && <Signature by={loaded.by} at={loaded.at} />}</Td>
              <Td phone="aside" className="space-x-2 text-right whitespace-nowrap">
                {STORE_INPUTS.map(
                  (name) =>
                    name === input &&
                    !loaded?.store &&
                    offer[name] && <TakeFromStore key={name} input={name} />,
                )}
                {input !== "source" &&
                  input !== "above" &&
                  input !== "handover" &&
                  input !== "events" &&
                  !loaded?.fromReview && <LoadFile input={input} label={loaded ? "Replace…" : "Load…"} />}
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
