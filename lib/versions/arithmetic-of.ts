import { rememberedBy } from "../governance/remember";
import { FROZEN, frozenVersion } from "./frozen-versions";
import { arithmetic as today, type Arithmetic } from "./today";

function unkept(): never {
  throw new Error("version 2 kept no inputs of a treatment or of a change of rules");
}

const withoutPacks = rememberedBy(
  (frozen: Arithmetic) => frozen,
  (frozen): Arithmetic => ({ ...frozen, replayTreatment: unkept, knockOn: unkept }),
);

/** The code that replays a version's work. Version 2 only added to version 1, so it replays both. */
export function arithmeticOf(version: number): Arithmetic {
  if (version === today.version) return today;
  const kept = version === 1 ? 2 : version;
  if (Object.hasOwn(FROZEN, kept))
    return kept === 2 ? withoutPacks(frozenVersion(kept)) : frozenVersion(kept);
  throw new Error(
    `it was worked out by version ${version}, and this Groundwork has only versions 1 to ${today.version}. Use a later release`,
  );
}
