import { groupCompanies, type Company } from "../engine/group-companies";
import { screenAgain, type Screened } from "../engine/screen-review";
import type { Selected } from "../engine/selection/placement";
import { regionalLevels } from "../engine/selection/segments/regional-levels";
import { selectCompanies } from "../engine/selection/select-companies";
import { exact } from "../market/exact";
import type { Line } from "../market/line";
import type { Segment } from "../market/member";
import { placeOf, regionOf } from "../rulebook/geography";
import { rankedColumn, refigure, reprice } from "./reprice";

/** Moves are whole basis points: 250 is a rise of 2.5%. */
const BASIS_POINTS = 10_000;

export interface Place {
  isMember: boolean;
  segment: Segment | null;
}

/** Each yield is one run of selection, so that a caller can let other work in between. */
export type Search<Found> = Generator<void, Found>;

export interface Tipping {
  move: number;
  /** The first move that changes the outcome is also where these other companies' outcomes change. */
  others: { company: string; name: string; isMember: boolean }[];
}

/** The smallest move of a company's prices, or of the column that it is ranked by, up to `limit` in that direction, that changes its place. Null if none does. */
export function* companyTipping(
  screened: Screened,
  company: string,
  limit: number,
): Search<(Tipping & { to: Place; clause: string }) | null> {
  const placed = ({ placements }: Selected): Selected["placements"][number] | undefined =>
    placements.find((placement) => placement.company.id === company);
  const found = yield* firstChange(
    screened,
    (line) => line.company === company,
    rankedColumn(screened.context.rulebook) ? refigure : reprice,
    limit,
    (selected) => {
      const { isMember, segment } = placed(selected) ?? {};
      return `${isMember} ${segment}`;
    },
  );
  const after = found && placed(found.after);
  if (!found || !after) return null;
  const { isMember, segment, verdict } = after;
  return {
    move: found.move,
    to: { isMember, segment },
    clause: verdict.clause,
    others: found.others.filter((other) => other.company !== company),
  };
}

/** The same for all the prices of a country, and whether it passes the country screen. */
export function* countryTipping(screened: Screened, country: string, limit: number): Search<Tipping | null> {
  const { rulebook } = screened.context;
  const passes = ({ countries }: Selected): string =>
    String(countries?.find((outcome) => outcome.country === country)?.eligible);
  const found = yield* firstChange(
    screened,
    (line) => placeOf(rulebook, line) === country,
    reprice,
    limit,
    passes,
  );
  return found && { move: found.move, others: found.others };
}

/** Halves the range until the change lies between two neighbouring moves, both of which have been run. */
function* firstChange(
  screened: Screened,
  moves: (line: Line) => boolean,
  alter: typeof reprice,
  limit: number,
  outcomeOf: (selected: Selected) => string,
): Search<(Tipping & { after: Selected }) | null> {
  const select = selector(screened, moves, alter);
  let [near, far] = [0, limit];
  let [before, after] = [select(near), select(far)];
  const outcome = outcomeOf(before);
  yield;
  if (outcomeOf(after) === outcome) return null;
  while (Math.abs(far - near) > 1) {
    const middle = Math.trunc((near + far) / 2);
    const selected = select(middle);
    if (outcomeOf(selected) === outcome) [near, before] = [middle, selected];
    else [far, after] = [middle, selected];
    yield;
  }
  const was = new Map(before.placements.map(({ company, isMember }) => [company.id, isMember]));
  const others = after.placements
    .filter(({ company, isMember }) => was.get(company.id) !== isMember)
    .map(({ company, isMember }) => ({ company: company.id, name: company.name, isMember }));
  return { move: far, others, after };
}

/** Runs the screens again for the companies that move, and selection for all that could be affected. */
function selector(
  screened: Screened,
  moves: (line: Line) => boolean,
  alter: typeof reprice,
): (move: number) => Selected {
  const { context, lines } = screened;
  const { rulebook, input } = context;
  const movers = lines.filter(({ line }) => moves(line)).map(({ line }) => line);
  const [ids, moving] = [new Set(movers.map(({ id }) => id)), new Set(movers.map(({ company }) => company))];
  const others = rivals(screened, movers).filter(({ id }) => !moving.has(id));
  const theirLines = others.flatMap((company) => company.lines);
  const ownIds = new Set(lines.filter(({ line }) => moving.has(line.company)).map(({ line }) => line.id));
  const own = {
    ...input,
    securities: { ...input.securities, lines: input.securities.lines.filter(({ id }) => ownIds.has(id)) },
    members: input.members?.filter(({ id, company = id }) => ownIds.has(id) || moving.has(company)),
    cappingPrices: undefined,
  };
  return (move) => {
    const factor = exact(BASIS_POINTS + move).div(exact(BASIS_POINTS));
    const again = screenAgain(
      screened,
      alter(own, ({ id }) => (ids.has(id) ? factor : undefined)),
    );
    const companies = [...others, ...groupCompanies(again, own.members ?? [], rulebook)];
    return selectCompanies(companies, context, regionalLevels([...theirLines, ...again], rulebook));
  };
}

/** The companies that some lines compete with: those of their regions or, for a fixed count, all within reach of it. */
function rivals({ context: { rulebook, input }, companies }: Screened, movers: readonly Line[]): Company[] {
  const { selection } = rulebook;
  if (selection.method === "rank-buffer") {
    const { by, lowestFirst, perGroup, earlier } = selection;
    if (by ?? lowestFirst ?? perGroup ?? earlier ?? rulebook.below) return companies;
    const overridden = new Set(input.overrides?.map(({ company }) => company));
    // A country that fails its screen takes its companies out of the ranking, so each country keeps enough of its own.
    const reach = selection.exitAt + selection.count;
    const taken = new Map<string, number>();
    return companies
      .toSorted((a, b) => Number(b.eligible) - Number(a.eligible) || b.fullCap.compare(a.fullCap))
      .filter(({ id, eligible, incumbent, main }, place) => {
        const country = main ? placeOf(rulebook, main.line) : "";
        taken.set(country, (taken.get(country) ?? 0) + 1);
        return (
          incumbent ||
          overridden.has(id) ||
          (eligible && (place < reach || (selection.countryScreen && (taken.get(country) ?? 0) <= 3)))
        );
      });
  }
  const regionId = (line: Line): string | undefined => regionOf(rulebook, placeOf(rulebook, line))?.id;
  const regions = new Set(movers.map(regionId));
  return companies.filter(({ lines }) => lines.some(({ line }) => regions.has(regionId(line))));
}
