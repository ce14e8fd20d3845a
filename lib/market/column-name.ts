import { OWN_FIELD } from "./own-columns";

/** `freeFloat` is the column `free_float`. */
export function columnName(field: string): string {
  if (field.startsWith(OWN_FIELD)) return field.slice(OWN_FIELD.length);
  return field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
