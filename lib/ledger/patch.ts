type Fields = Record<string, unknown>;

/** The position of a row in the earlier list, alone if the row is the same. It is -1 for a new row. */
type Row = number | [number, Patch];

/** How to make one JSON value from another. An empty list removes a field. Stored. */
export type Patch =
  string | number | boolean | null | { [field: string]: Patch } | [] | ["value", unknown] | ["rows", Row[]];

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !Object.hasOwn(value, "__proto__");
const own = (fields: Fields, name: string): unknown =>
  Object.hasOwn(fields, name) ? fields[name] : undefined;
const idOf = (row: unknown): unknown => (isFields(row) ? (row.id ?? row.company) : undefined);

/** Undefined if the two are the same as JSON. */
export function makePatch(from: unknown, to: unknown): Patch | undefined {
  if (from === to) return undefined;
  if (to === undefined) return [];
  if (Array.isArray(from) && Array.isArray(to)) return patchRows(from, to);
  if (isFields(from) && isFields(to)) return patchFields(from, to);
  return typeof to === "object" && to !== null ? ["value", to] : (to as Patch);
}

function patchFields(from: Fields, to: Fields): Patch | undefined {
  let changed: Record<string, Patch> | undefined;
  for (const name in to) {
    const value = to[name];
    if (value === from[name]) continue;
    const patch = makePatch(own(from, name), value);
    if (patch !== undefined) (changed ??= {})[name] = patch;
  }
  for (const name in from)
    if (!Object.hasOwn(to, name) && from[name] !== undefined) (changed ??= {})[name] = [];
  return changed;
}

/** Rows are paired by their ids where they have moved. A poor pairing makes a longer patch, never a wrong one. */
function patchRows(from: readonly unknown[], to: readonly unknown[]): Patch | undefined {
  let places: Map<unknown, number> | undefined;
  const rows = to.map((row, position): Row => {
    if (row === from[position] && row !== undefined) return position;
    const id = idOf(row);
    const place =
      position < from.length && idOf(from[position]) === id
        ? position
        : ((places ??= new Map(from.map((earlier, at) => [idOf(earlier), at]))).get(id) ?? -1);
    const patch = makePatch(from[place], row ?? null);
    return patch === undefined ? place : [place, patch];
  });
  return from.length === to.length && rows.every((row, position) => row === position)
    ? undefined
    : ["rows", rows];
}

/** Leaves `from` as it is, and shares with it whatever is the same. */
export function applyPatch(from: unknown, patch: Patch): unknown {
  if (typeof patch !== "object" || patch === null) return patch;
  if (Array.isArray(patch)) {
    if (patch[0] !== "rows") return patch[1];
    const rows = from as unknown[];
    return patch[1].map((row) => (typeof row === "number" ? rows[row] : applyPatch(rows[row[0]], row[1])));
  }
  const fields = { ...(from as Fields) };
  for (const name in patch) {
    const value = applyPatch(fields[name], patch[name] as Patch);
    if (value === undefined) Reflect.deleteProperty(fields, name);
    else fields[name] = value;
  }
  return fields;
}
