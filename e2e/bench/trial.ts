import { fromTemplate, TEMPLATES } from "../../lib/builder/templates";
import { runTrial } from "../../lib/queries/builder/run-trial";
import { line } from "../../lib/testing/lines";
import { csv, range, rulebooks } from "../../lib/testing/market";
import { report } from "./measure";

/** What the builder's thread does after an edit. The first run also reads the file. */
export async function trial() {
  const securities = range(1, 3000).map((rank) =>
    line(`L${rank}`, "US", Math.round(1e6 / rank) * 1e6, { dividend_yield: ((rank * 37) % 800) / 10_000 }),
  );
  const files = { securities: [csv("securities.csv", securities)] };
  for (const template of ["dividend", "10-40", "top-n"]) {
    const start = performance.now();
    const rulebook = rulebooks.read("mine.yaml", fromTemplate(TEMPLATES[template]));
    const given = { rulebooks: [rulebook], month: "2026-03", files, stored: {}, corrections: [], rates: [] };
    const { totals } = await runTrial.run(given, {});
    report(
      `trial: the ${template} template on 3,000 lines, ${totals.companies} chosen`,
      `${Math.round(performance.now() - start)} ms`,
    );
  }
}
