/** A paragraph that only the subscribers of some of a notice's indices get. */
export interface Passage {
  about: readonly string[];
  text: string;
}

export type Paragraph = string | Passage;

/** Where such a paragraph stands in the body. Stored: add fields, but never rename or remove one. */
export interface NoticePart {
  about: readonly string[];
  from: number;
  to: number;
}

const BREAK = "\n\n";

export const about = (indexIds: readonly string[], text: string): Passage => ({ about: indexIds, text });

/** A notice's one body, without the paragraphs that have nothing to say, and which of them are about which indices. */
export function textOf(...paragraphs: (Paragraph | null | undefined | false)[]): {
  body: string;
  parts: NoticePart[];
} {
  const parts: NoticePart[] = [];
  let body = "";
  for (const paragraph of paragraphs) {
    if (!paragraph) continue;
    const from = body ? body.length + BREAK.length : 0;
    body += (body && BREAK) + (typeof paragraph === "string" ? paragraph : paragraph.text);
    if (typeof paragraph !== "string") parts.push({ about: paragraph.about, from, to: body.length });
  }
  return { body, parts };
}

export function withoutParts(body: string, parts: readonly NoticePart[]): string {
  const starts = [0, ...parts.map(({ to }) => to + BREAK.length)];
  return starts
    .map((start, place) => {
      const next = parts[place];
      return body.slice(start, next && Math.max(start, next.from - BREAK.length));
    })
    .filter(Boolean)
    .join(BREAK);
}
