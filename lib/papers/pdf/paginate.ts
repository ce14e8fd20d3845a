import { PAGE, type Strip } from "./pen";

const ROOM = PAGE.bottom - PAGE.top;

const heightOf = (strips: readonly Strip[]): number =>
  strips.reduce((total, { height }) => total + height, 0);

/** Fills pages with strips. Those that stick together move to a new page together, unless no page could hold them. */
export function paginate(strips: readonly Strip[]): Strip[][] {
  const groups: Strip[][] = [[]];
  for (const strip of strips) {
    groups.at(-1)?.push(strip);
    if (!strip.sticks) groups.push([]);
  }
  const fitting = groups.flatMap((group) =>
    heightOf([...(group[0]?.header ?? []), ...group]) > ROOM ? group.map((strip) => [strip]) : [group],
  );

  const pages: Strip[][] = [[]];
  let used = 0;
  for (const group of fitting) {
    if (used + heightOf(group) > ROOM) {
      if (group.every(({ blank }) => blank)) continue;
      const header = group[0]?.header ?? [];
      pages.push([...header]);
      used = heightOf(header);
    }
    pages.at(-1)?.push(...group);
    used += heightOf(group);
  }
  return pages;
}
