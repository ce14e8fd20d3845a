import type { Queries } from "../../db/database";
import type { CalendarDate, Month } from "../../market/calendar-date";
import { reviewDates } from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import { inputsFor } from "../../snapshot/inputs";
import { day } from "../../wording/format";
import { INPUT_TITLES } from "../../wording/input-names";
import type { Context } from "../command";
import { dailyState } from "../daily-data/daily-store";
import { summaryOf, type Touched } from "../daily-data/load-summary";
import { STORE_INPUTS, takeFromStore, type StoreInput } from "../daily-data/review-tables";
import { perform } from "../perform";
import type { Revision } from "./revision";
import type { Inputs, Signature } from "./manifest";
import type { Uploads } from "./take-uploads";

/** What each input is made from. */
const SOURCES: Readonly<Record<StoreInput, readonly (keyof Touched)[]>> = {
  securities: ["securities", "prices"],
  fx: ["fx"],
  volumes: ["volumes", "volumeShares"],
  cappingPrices: ["prices"],
};

/**
 * The inputs that a review keeps taking from the store. One that runs on the store's securities takes whatever it was
 * not given. One with its own securities takes only what someone has asked for, and a derived one has its parent's data.
 */
export function storeInputsFor(rulebook: Rulebook, inputs: Inputs): StoreInput[] {
  const follows = !inputs.securities || inputs.securities.store !== undefined;
  const used: readonly string[] = inputsFor(rulebook);
  return STORE_INPUTS.filter((name) => {
    if (
      (rulebook.fedBy?.derived || rulebook.below) &&
      inputs.securities &&
      (name === "securities" || name === "fx")
    )
      return false;
    return inputs[name] ? inputs[name].store : follows && used.includes(name);
  });
}

/** Those of `wanted` that the store has, as they stand now. */
export async function storeInputs(
  context: Context,
  rulebook: Rulebook,
  month: Month,
  wanted: readonly StoreInput[],
  signature: Signature,
): Promise<Uploads> {
  const uploads: Uploads = { inputs: {}, blobs: [] };
  if (wanted.length === 0) return uploads;
  const { seq: load, state } = await dailyState(context.workspace);
  const { cutOff, capping } = reviewDates(rulebook, month);
  const { taken, blobs } = await perform(context, takeFromStore, {
    inputs: wanted,
    load,
    state,
    cutOff,
    capping,
  });
  const rows = await context.workspace.db.dailyLoad.findMany({ where: { seq: { lte: load } } });
  const loads = rows.map((row) => ({ by: row.actorId, ...summaryOf(row) }));
  for (const name of wanted) {
    const input = taken[name];
    if (!input) continue;
    const { since, on } = input.store;
    const own = loads.filter(({ touched = {} }) =>
      bearsOn(touched, name, since, name === "fx" ? (capping ?? on) : on),
    );
    const store = { ...input.store, loadedBy: [...new Set(own.map(({ by }) => by))].sort() };
    uploads.inputs[name] = { ...input, store, file: null, fromReview: null, ...signature };
  }
  return { ...uploads, blobs };
}

/** Says so if a load or a withdrawal has changed something that a revision took, or has brought what it waits for. */
export async function whyStoreMoved(
  db: Queries,
  { manifest, rulebook, result }: Revision,
): Promise<string | null> {
  const { inputs } = manifest;
  const wanted = storeInputsFor(rulebook, inputs);
  const seen = Math.max(...STORE_INPUTS.flatMap((name) => inputs[name]?.store?.load ?? []));
  if (wanted.length === 0 || seen < 0) return null;
  const { cutOff, capping } = result.dates;
  const from = Math.min(...wanted.map((name) => inputs[name]?.store?.load ?? seen));
  const loads = await db.dailyLoad.findMany({ where: { seq: { gt: from } }, orderBy: { seq: "asc" } });
  const withdrawn = new Set(loads.map((load) => summaryOf(load).withdraws?.load));
  for (const load of loads) {
    const { touched = {}, withdraws } = summaryOf(load);
    // What has come and gone since leaves the store as it was.
    if (withdrawn.has(load.seq) || (withdraws && withdraws.load > seen)) continue;
    for (const name of wanted) {
      const store = inputs[name]?.store;
      if (load.seq <= (store?.load ?? seen)) continue;
      if (name === "cappingPrices" && !store) {
        if (capping && !withdraws && (touched.prices?.to ?? "") >= capping)
          return `The closes of ${day(capping)}, on which its weights are capped, have been loaded.`;
        continue;
      }
      // Rates are taken for the capping date too, once its closes are.
      const until: CalendarDate =
        (name !== "securities" && name !== "volumes" && inputs.cappingPrices?.store && capping) || cutOff;
      const since = name === "volumes" ? "" : (store?.since ?? "");
      if (!bearsOn(touched, name, since, until)) continue;
      const what = `${INPUT_TITLES[name].toLowerCase()} that it takes from the market data`;
      return withdraws
        ? `Load ${withdraws.load}, which bears on the ${what}, has been withdrawn.`
        : `Load ${load.seq} has changed the ${what}.`;
    }
  }
  return null;
}

function bearsOn(touched: Touched, input: StoreInput, since: CalendarDate, until: CalendarDate): boolean {
  return SOURCES[input].some(
    (kind) => touched[kind] && touched[kind].from <= until && touched[kind].to >= since,
  );
}
