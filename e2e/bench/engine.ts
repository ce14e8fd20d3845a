import { closeCalls } from "../../lib/analysis/close-calls";
import { suppose } from "../../lib/analysis/scenario";
import { seededRandom } from "../../lib/demo/data/made-up-market";
import { worldFiles, CURRENT } from "../../lib/demo/data/world-files";
import { runReview } from "../../lib/engine/run-review";
import { screenReview } from "../../lib/engine/screen-review";
import { sourceLines } from "../../lib/engine/sub-indices/source-lines";
import { cappingFactors } from "../../lib/engine/weighting/capping-factors";
import { knockOn } from "../../lib/governance/reviews/knock-on";
import { exact } from "../../lib/market/exact";
import { engineData, readInputs } from "../../lib/snapshot/snapshot";
import { rulebooks } from "../../lib/testing/market";
import { median, ms, report } from "./measure";

export async function capping() {
  const random = seededRandom(1);
  const pickOf = (count) => `G${Math.floor(count * random() ** 2)}`;
  const companies = Array.from({ length: 10_000 }, (_, place) => {
    const cap = exact(Math.round(1e8 * (1 - random()) ** -1));
    const lead = { own: { sector: pickOf(11), region: pickOf(40) } };
    return { id: `C${place}`, lead, fullCap: cap, investableCap: cap };
  });
  const time = async (title, capping) => {
    const apply = () => cappingFactors(companies, { capping, assumptions: {} });
    await median(10, apply);
    report(`${title} (${apply().factors.size} factors under 1)`, ms(await median(21, apply)));
  };
  await time("Capping 10,000 companies at 0.1%", { company: "0.001" });
  await time("The same at 0.5%, with two crossing groups", {
    company: "0.005",
    groups: { sector: "0.12", region: "0.05" },
  });
  await time("The same at 9%, with a blend", {
    company: "0.09",
    concentration: { method: "blend", above: "0.005", total: "0.2" },
  });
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
