import { groupBy } from "../market/group-by";
import { definesUniverse } from "../rulebook/find-screen";
import { fails, type Evidence } from "./evidence";
import { isSwitch } from "./lines/inherited-places";
import type { PreparedLine } from "./lines/prepared-line";
import { screenByRulings } from "./rulings";
import { lineSchedule } from "./schedule";
import { buildScreen } from "./screens/build-screen";
import { columnScreens } from "./screens/column-screens";
import { chooseReceipts } from "./screens/depositary-receipt";
import { spareHighPrices } from "./screens/high-price";
import type { ScreenContext } from "./screens/screen";
import { screenByEvents } from "./apply-events";
import type { ScreenedLine, AssessedLine } from "./lines/assessed-line";

/** Puts every line through every screen, so that even an early failure is fully explained. */
export function assessLines(prepared: readonly PreparedLine[], context: ScreenContext): AssessedLine[] {
  const screens = context.rulebook.screens.map((rule) => ({
    rule,
    test: buildScreen(rule, context),
    universal: definesUniverse(rule),
  }));
  const byColumns = columnScreens(context);
  const schedule = lineSchedule(context);
  const byEvents = screenByEvents(context.input);
  const retested = new Set(context.input.events?.retested?.map(({ id }) => id));

  const lines = prepared.map((subject): ScreenedLine => {
    const { reviewed: due, evidence: screened } = schedule(subject);
    const { id } = subject.line;
    const ruled = [...byEvents(id), ...screenByRulings(context.input, id, subject.standing !== undefined)];
    const reviewed = (due || retested.has(id)) && !ruled.some(({ outcome }) => outcome === "applied");
    screened.push(...ruled, ...(context.carried?.(id) ?? []));
    const line: ScreenedLine = Object.assign(
      { reviewed, universe: [], screened, microLiquidity: undefined },
      subject,
    );
    for (const { rule, test, universal } of screens) {
      if (!reviewed && !universal && !rule.quarterly && !isSwitch(subject)) continue;
      const clause = (subject.standing && rule.memberClause) ?? rule.clause;
      const measured = test(subject.line, subject);
      if (!measured) continue;
      for (const measurement of Array.isArray(measured) ? measured : [measured]) {
        const evidence: Evidence = Object.assign({ rule: rule.screen, clause }, measurement);
        if (evidence.rule === "micro-liquidity") line.microLiquidity = evidence;
        else (universal ? line.universe : screened).push(evidence);
      }
    }
    if (reviewed) screened.push(...byColumns(subject));
    return line;
  });
  for (const company of groupBy(
    lines.filter(({ siblings }) => siblings.length > 1),
    ({ line }) => line.company,
  ).values()) {
    spareHighPrices(company, context);
    chooseReceipts(company, context);
  }
  return lines.map(conclude);
}

function conclude(screenedLine: ScreenedLine): AssessedLine {
  const { line, member, standing, deletion, value, reviewed, microLiquidity, restated, screened, valued } =
    screenedLine;
  const carried = standing !== undefined && !reviewed;
  const universe = carried && !isSwitch(screenedLine) ? setAside(screenedLine) : screenedLine.universe;
  const outside = universe.some(fails) || restated.some(fails);
  // A screen's input is not needed for a line that is outside the universe anyway.
  const gaps = [...(outside ? [] : [...universe, ...screened]), ...valued].filter(
    ({ outcome }) => outcome === "unknown",
  );
  const inUniverse = !outside && gaps.length === 0;
  // A line that is too illiquid for the larger segments may still do for micro, so selection has the last word.
  const barred = screened.some(
    (evidence) => fails(evidence) && !(evidence.rule === "liquidity" && microLiquidity),
  );
  return {
    line,
    member,
    standing,
    deletion,
    value,
    reviewed,
    microLiquidity,
    gaps,
    inUniverse,
    evidence: [...universe, ...restated, ...screened, ...valued],
    eligible: inUniverse && !barred && (reviewed || carried),
  };
}

const OF_THE_LISTING: readonly string[] = ["market-section", "listing-country"];

/**
 * A member whose region is not due stays as it is, whatever its class has become, unless its listing has moved to a
 * market that is not eligible. One that an event or a ruling keeps is not judged at all.
 */
function setAside({ universe, screened }: ScreenedLine): Evidence[] {
  const kept = screened.some(
    ({ rule, outcome }) => outcome === "applied" && (rule === "event" || rule === "held-back"),
  );
  return universe.map((evidence) =>
    evidence.outcome === "unknown" || (fails(evidence) && (kept || !OF_THE_LISTING.includes(evidence.rule)))
      ? { ...evidence, outcome: "not-applied" }
      : evidence,
  );
}
