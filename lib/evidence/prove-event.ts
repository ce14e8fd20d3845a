import type { UnderDelegation } from "../governance/events/store-release";
import type { SeriesTreatment } from "../governance/events/stored-event";
import type { TreatmentInputs } from "../governance/events/treatment-inputs";
import { QUORUM } from "../governance/limits";
import type { Entry } from "../ledger/entry";
import { canonicalJson } from "../ledger/hash";
import { arithmeticOf } from "../versions/arithmetic-of";
import type { OnRecord } from "../versions/replay-treatment";
import { counted } from "../wording/format";
import { entriesOf, entryAt, Unproved, type Claim, type Evidence, type Proof } from "./claim";
import { LOG, safeName } from "./pack-format";
import { proveApproval } from "./prove-approval";

const TREATMENT = "released/treatment.json";

export async function proveEvent(
  claim: Claim & { kind: "event" },
  { tools, entries }: Evidence,
): Promise<Proof> {
  const release = entryAt(entries, claim.entry, "release-event");
  const { treatment: hash, inputs, engine, routine, files } = release.details;
  if (!inputs || !engine) throw new Unproved(LOG, "does not say what the treatment was worked out from");
  const released = await tools.blobs.json<SeriesTreatment>(hash);
  const { votedOn, ...replayed } = await arithmeticOf(engine).replayTreatment(
    tools,
    released,
    await tools.blobs.json<TreatmentInputs>(inputs),
    await tools.blobs.json<OnRecord>(claim.onRecord),
  );
  const { event, indices } = released;
  if (canonicalJson(replayed) !== canonicalJson({ event, indices }))
    throw new Unproved(TREATMENT, `is not what the event gives when version ${engine} works it out again`);

  const own = entries.filter(({ reviewId, seq }) => reviewId === release.reviewId && seq < release.seq);
  const changes = indices.flatMap((index) => index.changes);
  const source = entriesOf(entries, "record-event", "attach-source").findLast(
    ({ details }) => details.source,
  );
  return {
    version: engine,
    found: [
      routine
        ? proveChecked(entries, own, { ...routine, checkedBy: release.actorId }, votedOn)
        : proveApproval(own, { ...release.details, votedOn, preparers: claim.preparers }),
      `Worked out again by version ${engine} of the arithmetic, the event gives the same ${counted(changes.length, "change")} in ${released.series}, for the same reasons.`,
    ],
    named: {
      [TREATMENT]: hash,
      ...Object.fromEntries(
        Object.entries(files).map(([name, file]) => [`released/${safeName(name)}`, file]),
      ),
      "inputs/treatment-inputs.json": inputs,
      "inputs/on-record.json": claim.onRecord,
      ...(source?.details.source && {
        [`attachments/${safeName((source.action === "attach-source" && source.after) || "source-document")}`]:
          source.details.source,
      }),
    },
    written: {},
  };
}

/** A routine treatment has no vote of its own, but two people who act under one. */
function proveChecked(
  entries: readonly Entry[],
  own: readonly Entry[],
  { delegation, checkedBy }: UnderDelegation,
  votedOn: string,
): string {
  const granted = entriesOf(entries, "release-delegation").find(
    ({ details }) => details.delegation === delegation,
  );
  if (!granted || new Set(granted.details.approvedBy).size < Math.max(granted.details.quorum, QUORUM))
    throw new Unproved(LOG, `does not show that the committee granted delegation ${delegation}`);
  const submitted = entriesOf(own, "submit-routine").at(-1);
  if (submitted?.details.hash !== votedOn || submitted.actorId === checkedBy)
    throw new Unproved(LOG, "does not show that one person submitted this treatment and another checked it");
  return `One person submitted it and another checked it, under delegation ${delegation}.`;
}
