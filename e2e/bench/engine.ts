import { closeCalls } from "../../lib/analysis/close-calls";
import { suppose } from "../../lib/analysis/scenario";
import { seededRandom } from "../../lib/demo/data/made-up-market";
import { worldFiles, CURRENT } from "../../lib/demo/data/world-files";
import { runReview } from "../../lib/engine/run-review";
import { screenReview } from "../../lib/engine/screen-review";
import { sourceLines } from "../../lib/engine/sub-indices/source-lines";
import { capCompanies } from "../../lib/engine/weighting/company-cap";
import { knockOn } from "../../lib/governance/reviews/knock-on";
import { exact, ONE } from "../../lib/market/exact";
import { engineData, readInputs } from "../../lib/snapshot/snapshot";
import { rulebooks } from "../../lib/testing/market";
import { median, ms, report } from "./measure";

export async function capping() {
  const random = seededRandom(1);
  const caps = new Map(
    Array.from({ length: 10_000 }, (_, place) => [
      `C${place}`,
      exact(Math.round(1e8 * (1 - random()) ** -1)),
    ]),
  );
  const cap = () => capCompanies(caps, exact("0.001"), ONE);
  await median(200, cap);
  report(
    `Capping 10,000 companies at 0.1% (${cap().factors.size} held): the exact factors`,
    ms(await median(200, cap)),
  );
  report("The same, with every exact weight", ms(await median(50, () => cap().weights())));
}

/** The demo's made-up world, which has about 900 lines. */
export async function questions() {
  const inputOf = (index, source) => {
    const { securities, members, fx } = worldFiles(rulebooks, index, "2026-03", CURRENT);
    const { tables } = readInputs({ securities: securities(), members: members(), fx: fx() });
    return { rulebook: rulebooks.load(index), review: "2026-03", ...engineData(tables), source };
  };
  const input = inputOf("cnbc-asia-100", sourceLines(runReview(inputOf("geis")), rulebooks.load("geis")));
  const official = runReview(input);
  const tryOne = (run) =>
    knockOn(
      official,
      runReview(suppose(input, [{ kind: "country", subject: "TH", value: String(run + 1) }])),
      100,
    );
  await median(5, tryOne);
  report(`CNBC Asia 100, ${input.securities.lines.length} lines: one what-if`, ms(await median(21, tryOne)));
  report(
    "CNBC Asia 100: every close call",
    ms(await median(3, () => [...closeCalls(screenReview(input), official)])),
  );
}
