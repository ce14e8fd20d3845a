import type { KnockOn } from "../governance/reviews/knock-on";
import type { Manifest } from "../governance/reviews/manifest";
import { canonicalJson } from "../ledger/hash";
import { arithmeticOf } from "../versions/arithmetic-of";
import { counted, monthName } from "../wording/format";
import { entriesOf, entryAt, Unproved, type Claim, type Evidence, type Proof } from "./claim";
import { LOG, REVISION, safeName, tablePath } from "./pack-format";
import { proveApproval } from "./prove-approval";

const EFFECT = "effect.json";

/** Its sentences are no part of the arithmetic. */
function figuresOf({ moves, weights, ...rest }: KnockOn): string {
  const bare = (shifts: KnockOn["moves"]): object[] => shifts.map(({ why: _, ...figures }) => figures);
  return canonicalJson({ ...rest, moves: bare(moves), weights: bare(weights) });
}

/** The arithmetic of a change of rules is the effect that its committee was shown. */
export async function proveRuleChange(
  claim: Claim & { kind: "rule-change" },
  { tools: { blobs }, entries }: Evidence,
): Promise<Proof> {
  const release = entryAt(entries, claim.entry, "release-rule-change");
  const { change } = release.details;
  const proposal = entriesOf(entries, "propose-rule-change").find(({ details }) => details.change === change);
  if (!proposal || proposal.details.triedOn === undefined)
    throw new Unproved(LOG, "does not say what was proposed, or what it was tried on");
  const { from, to, triedOn } = proposal.details;
  const consulted = entriesOf(entries, "record-consultation").filter(
    ({ details }) => details.change === change,
  );
  if (consulted.length === 0) throw new Unproved(LOG, "shows no consultation");
  const before = entries.filter(({ seq }) => seq < release.seq);
  const approval = proveApproval(before, { ...release.details, votedOn: change, preparers: claim.preparers });

  const named: Proof["named"] = { "rules/before.json": from, "rules/after.json": to };
  for (const { seq, after, details } of consulted)
    if (details.file) named[`attachments/${seq}/${safeName(after ?? "")}`] = details.file;
  if (!triedOn) {
    const found = [approval, "It was tried on no review, so there is no effect to work out again."];
    return { version: null, found, named, written: {} };
  }

  const { engine, revision, effect } = triedOn;
  const { month, inputs } = await blobs.json<Manifest>(revision);
  const tables: Record<string, Uint8Array> = {};
  for (const [input, { table }] of Object.entries(inputs)) {
    tables[input] = await blobs.bytes(table);
    named[tablePath(input)] = table;
  }
  const { replayReview, knockOn } = arithmeticOf(engine);
  const under = async (rules: string): Promise<ReturnType<typeof replayReview>> =>
    replayReview({ revision: { month, decisions: [], engine }, rulebook: await blobs.bytes(rules), tables });
  const shown = await blobs.json<KnockOn>(effect);
  if (figuresOf(knockOn(await under(from), await under(to), shown.weights.length)) !== figuresOf(shown))
    throw new Unproved(
      EFFECT,
      `is not what the two sets of rules give when version ${engine} runs them again`,
    );
  return {
    version: engine,
    found: [
      approval,
      `Run again under both sets of rules by version ${engine} of the arithmetic, the ${monthName(month)} review gives the effect that the committee was shown: ${counted(shown.moves.length, "company moves", "companies move")}.`,
    ],
    named: { ...named, [REVISION]: revision, [EFFECT]: effect },
    written: {},
  };
}
