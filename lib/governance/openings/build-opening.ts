import { z } from "zod";
import { weighAt } from "../../events/valuation";
import type { EarlierLevels, GivenLevels, Opening } from "../../history/opening";
import { Problems } from "../../intake/problem";
import { packBytes, packJson, type PackedBlob } from "../../ledger/blobs";
import { dayNumber, isWeekend, type CalendarDate } from "../../market/calendar-date";
import { homeOf } from "../../rulebook/home-currency";
import { comingReview, reviewNextTo } from "../../rulebook/rule-versions";
import type { Rulebook } from "../../rulebook/rulebook";
import { day } from "../../wording/format";
import { closesOn } from "../daily-data/closes-on";
import { calendarDate, countryCode, identifier, uploadedFile } from "../fields";
import { releasedTogether } from "../files/constituent-files";
import { Mapping } from "../imports/given-files";
import { refuseErrors } from "../imports/read-whole";
import { Refusal, refuseIf } from "../refusal";
import { currentRulebook, ruleVersions } from "../rulebooks/current-rulebook";
import { todayOfIndex } from "../rulebooks/today";
import { loadWorld } from "../timeline/load-world";
import type { Workspace } from "../workspace";
import { doubtsOf } from "./opening-doubts";
import { readMembers, readReserve, securitiesOf } from "./opening-lines";
import { whyNotOpen } from "./policy";
import { readEarlier } from "./read-earlier";

const FILES = ["members", "reserve", "earlier"] as const;

const LEVEL = "Write each level as a number above zero, such as 3015.93.";
const level = z.preprocess(
  // A comma can only be grouping the thousands where a point follows it.
  (typed) => (typeof typed === "string" ? Number(typed.replace(/,(?=(\d{3},)*\d{3}\.)/g, "")) : typed),
  z.number(LEVEL).min(1e-6, LEVEL).max(1e12, LEVEL),
);

export const GivenOpening = z.object({
  date: calendarDate,
  /** By index. A variant that is not given starts at the level of the one before it. */
  levels: z.record(identifier, z.object({ capital: level, total: level.optional(), net: level.optional() })),
  /** For a line whose country neither its row nor the market's data gives. */
  country: countryCode.optional(),
  files: z.object(
    {
      members: uploadedFile.optional().pipe(z.object(uploadedFile.shape, "Choose the file of members.")),
      reserve: uploadedFile.optional(),
      earlier: uploadedFile.optional(),
    },
    "Choose the file of members.",
  ),
  mappings: z.partialRecord(z.enum(FILES), Mapping).optional(),
});

/** Reads what was handed over, and completes it from the market's data. No figure that was given is changed. */
export async function buildOpening(
  workspace: Workspace,
  indexId: string,
  { date, country, files, mappings, levels: typed }: z.output<typeof GivenOpening>,
): Promise<{ opening: Opening; blobs: PackedBlob[] }> {
  requireClose(date, await todayOfIndex(workspace, indexId));
  const [rulebook, versions] = [
    await currentRulebook(workspace, indexId, date),
    await ruleVersions(workspace, indexId),
  ];
  const weighted = rulebook.weightings?.find(({ capping }) => capping);
  refuseIf(
    weighted
      ? `${weighted.name} has factors of its own, and a file of members holds only one set. Bring it in as a separate index, within ${rulebook.name}.`
      : null,
  );
  const month = reviewNextTo(versions, comingReview(versions, date), -1);
  refuseIf(await whyNotOpen(workspace.db, { indexId, month }));
  const levels = levelsOf(rulebook, typed);
  const currency = homeOf(await currentRulebook(workspace, indexId));
  const closes = await closesOn(workspace, date);
  if (!closes.rate(currency))
    throw new Refusal(
      "invalid",
      `Its levels are in ${currency}, for which no rate is loaded on or before ${day(date)}. Load the day's rates first.`,
    );

  const problems = new Problems();
  const market = (await loadWorld(workspace, date)).market.at(date);
  const setting = { rulebook, date, country, closes, market, problems };
  const [membersFile, reserveFile, earlierFile] = FILES.map((kind) => {
    const file = files[kind];
    return file && { ...file, mapping: mappings?.[kind] };
  });
  const members = readMembers(membersFile ?? files.members, setting);
  const reserves = reserveFile ? readReserve(reserveFile, members.held, setting) : [];
  const earlier: EarlierLevels = earlierFile
    ? readEarlier(earlierFile, { indexId, date, levels }, problems)
    : {};
  refuseErrors(problems.list());

  const lines = weighAt(members.held);
  const described = new Map(members.described.map((line) => [line.id, line]));
  const securities = securitiesOf([...lines.flatMap(({ id }) => described.get(id) ?? []), ...reserves]);
  const uploads = FILES.flatMap((kind) => {
    const file = files[kind];
    return file ? { kind, name: file.name, blob: packBytes(file.bytes) } : [];
  });
  const [rules, history] = [packJson(rulebook), packJson(earlier)];
  const days = [...new Set(Object.values(earlier).flatMap((rows) => rows.map((row) => row.date)))].sort();
  const opening: Opening = {
    ...{ format: 1, indexId, date, month, currency, levels, lines, securities },
    rulebook: rules.hash,
    reserve: [...new Set(reserves.map(({ company }) => company))],
    rates: [...new Set([currency, ...securities.lines.map((line) => line.currency)])].sort().map((code) => {
      const rate = closes.rate(code);
      return { currency: code, perUsd: rate?.value, date: rate?.date };
    }),
    ...(days[0] && { earlier: { hash: history.hash, days: days.length, from: days[0] } }),
    files: uploads.map(({ kind, name, blob }) => ({ kind, name, hash: blob.hash })),
    doubts: [],
  };
  opening.doubts = doubtsOf(opening, { ...setting, columns: members.columns, earlier });
  return { opening, blobs: [rules, history, ...uploads.map(({ blob }) => blob)] };
}

function requireClose(date: CalendarDate, today: CalendarDate): void {
  if (date > today) throw new Refusal("invalid", `${day(date)} has not closed yet.`);
  if (isWeekend(dayNumber(date)) || date.endsWith("-01-01"))
    throw new Refusal("invalid", `No level is calculated on ${day(date)}. Give the day of a close.`);
}

function levelsOf(
  rulebook: Rulebook,
  typed: z.output<typeof GivenOpening>["levels"],
): Record<string, GivenLevels> {
  const indices = releasedTogether(rulebook);
  const stray = Object.keys(typed).find((id) => !indices.some((index) => index.id === id));
  if (stray) throw new Refusal("invalid", `${stray} is not calculated with ${rulebook.name}.`);
  if (!typed[rulebook.id]) throw new Refusal("invalid", `Give the price return level of ${rulebook.name}.`);
  return Object.fromEntries(
    Object.entries(typed).map(([id, { capital, total = capital, net = total }]) => [
      id,
      { capital, total, net },
    ]),
  );
}
