import { sourceLines } from "../engine/sub-indices/source-lines";
import { line, trades } from "./lines";
import { review } from "./market";

export const allShare = (tables) => review({ index: "asean-all-share", ...tables });
export const one = (country, fields, tables) =>
  allShare({ securities: [line("A", country, 1e9, fields)], ...tables });
export const held = (result) => result.company("A").isMember;
export const derived = (index, securities, tables, parent = allShare({ securities })) =>
  review({ index, securities, source: sourceLines(parent.result, parent.rulebook), ...tables });

// The March 2026 cut-off is 23 February, so the window runs from February 2025 to January 2026.
export const year = (lineId, volume, from = "2025-02-01") => trades(lineId, from, "2026-02-23", volume);
export const liquid = (volume, { country = "ID", members, fields, assumptions } = {}) =>
  allShare({
    securities: [line("A", country, 1e9, fields), line("Z", country, 1e6)],
    members,
    assumptions,
    volumes: [...(Array.isArray(volume) ? volume : year("A", volume)), ...year("Z", 900)],
  });
export const months = (result) => result.evidence("A", "liquidity");
export const MEMBER = { members: ["A"] };
