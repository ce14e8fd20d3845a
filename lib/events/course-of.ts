import type { MarketEventType } from "../market/market-event";
import type { Course, EventCase } from "./event-case";
import { conversion } from "./mechanisms/conversion";
import { corporateAction } from "./mechanisms/corporate-action";
import { fastEntry } from "./mechanisms/fast-entry";
import { classificationChange, floatChange, shareChange } from "./mechanisms/figures";
import { hfcaa, ineligibility } from "./mechanisms/ineligibility";
import { quarterlyUpdate } from "./mechanisms/quarterly-update";
import { removal } from "./mechanisms/removal";
import { reweighting } from "./mechanisms/reweighting";
import { spinOff } from "./mechanisms/spin-off";
import { relisting, suspension } from "./mechanisms/suspension";

const MECHANISMS: Readonly<Record<MarketEventType, ((c: EventCase) => Course) | null>> = {
  delisting: removal,
  takeover: removal,
  merger: removal,
  new_issue: fastEntry,
  spin_off: spinOff,
  suspension,
  relisting,
  shares: shareChange,
  free_float: floatChange,
  split: corporateAction,
  consolidation: corporateAction,
  scrip: corporateAction,
  rights: corporateAction,
  capital_repayment: corporateAction,
  conversion,
  surveillance: ineligibility,
  stock_connect_removal: ineligibility,
  hfcaa,
  sanction: ineligibility,
  // No index takes a line back before a review.
  sanction_lifted: null,
  underlying_deletion: ineligibility,
  icb_change: classificationChange,
  quarterly_update: quarterlyUpdate,
  reweighting,
};

export function* courseOf(c: EventCase): Course {
  yield* MECHANISMS[c.event.type]?.(c) ?? [];
  c.finished = true;
}
