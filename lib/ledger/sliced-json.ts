import { setImmediate } from "node:timers/promises";

const ROWS_A_LINE = 100;
const NEWLINE = 10;

/**
 * Ordinary JSON, with a line for each field and for each slice of a list, so that it can be parsed a little at a
 * time. `JSON.stringify` writes no line ends of its own.
 */
export function writeSliced(value: object): Buffer {
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  const lines = [Buffer.from("{\n")];
  const add = (text: string, more: boolean): unknown =>
    lines.push(Buffer.from(`${text}${more ? "," : ""}\n`));
  fields.forEach(([name, field], position) => {
    const more = position < fields.length - 1;
    if (!Array.isArray(field)) return add(`${JSON.stringify(name)}:${JSON.stringify(field)}`, more);
    add(`${JSON.stringify(name)}:[`, false);
    for (let row = 0; row < field.length; row += ROWS_A_LINE)
      add(JSON.stringify(field.slice(row, row + ROWS_A_LINE)).slice(1, -1), row + ROWS_A_LINE < field.length);
    return add("]", more);
  });
  return Buffer.concat([...lines, Buffer.from("}")]);
}

/** Parses stored JSON. If it was written in slices, other requests are answered between them. */
export async function parseSliced(content: Buffer): Promise<unknown> {
  if (content.toString("latin1", 0, 3) !== '{\n"') return JSON.parse(content.toString()) as unknown;
  const fields: [string, unknown][] = [];
  let list: unknown[] | null = null;
  let rested = performance.now();
  for (let start = 2, end; (end = content.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
    const text = content.toString("utf8", start, end);
    const line = text.endsWith(",") ? text.slice(0, -1) : text;
    if (line === "]") list = null;
    else if (list) list.push(...(JSON.parse(`[${line}]`) as unknown[]));
    else if (line.endsWith(":[")) fields.push([JSON.parse(line.slice(0, -2)) as string, (list = [])]);
    else fields.push(...Object.entries(JSON.parse(`{${line}}`) as object));
    // A request takes a turn for each of its queries, so a turn must be short.
    if (performance.now() - rested > 4) {
      await setImmediate();
      rested = performance.now();
    }
  }
  return Object.fromEntries(fields);
}
