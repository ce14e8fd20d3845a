import type { SourceFile } from "../../intake/mapping";
import { canonicalJson, sha256 } from "../../ledger/hash";
import type { CalendarDate } from "../../market/calendar-date";
import type { InputName } from "../../snapshot/inputs";
import { readInput, type InputReading } from "../../snapshot/snapshot";

const last = new Map<InputName, { key: string; reading: InputReading }>();

/** Files are previewed and then sent again to be loaded, so each input's last reading is kept. Never change it. */
export function readOnce(input: InputName, files: readonly SourceFile[], on?: CalendarDate): InputReading {
  const key = canonicalJson([on ?? null, files.map((file) => ({ ...file, bytes: sha256(file.bytes) }))]);
  const kept = last.get(input);
  if (kept?.key === key) return kept.reading;
  last.delete(input);
  const reading = readInput(input, files, on);
  last.set(input, { key, reading });
  return reading;
}
