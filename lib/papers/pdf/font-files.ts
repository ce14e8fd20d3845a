import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const FAMILIES = ["sc", "tc", "jp", "kr", "thai"] as const;
export type Family = (typeof FAMILIES)[number];

const files = new Map<string, Promise<Buffer>>();
const slices = new Map<Family, Map<number, string>>();

export function geistFile(style: "Regular" | "SemiBold"): Buffer {
  return readPackageFile("geist", `dist/fonts/geist-sans/Geist-${style}.ttf`);
}

/** Each Noto family comes in about a hundred slices, so a name costs only the few that it needs. */
export function sliceWith(family: Family, codePoint: number): string | undefined {
  const known = slices.get(family) ?? listSlices(family);
  slices.set(family, known);
  return known.get(codePoint);
}

/** As TrueType, because pdfkit cannot subset WOFF2. */
export function notoFile(family: Family, slice: string): Promise<Buffer> {
  const name = `files/noto-sans-${family}-${slice}-wght-normal.woff2`;
  const file = files.get(name) ?? unpack(readPackageFile(notoPackage(family), name));
  files.set(name, file);
  return file;
}

let unpacking: Promise<unknown> = Promise.resolve();

/** One at a time and copied out, because the decoder answers with a view of memory that it uses again. */
function unpack(woff2: Buffer): Promise<Buffer> {
  const unpacked = unpacking.then(async () => {
    const { default: decompress } = await import("wawoff2/decompress.js");
    return Buffer.from(await decompress(woff2));
  });
  unpacking = unpacked.catch(() => null);
  return unpacked;
}

function listSlices(family: Family): Map<number, string> {
  const listed = readPackageFile(notoPackage(family), "unicode.json").toString();
  const found = new Map<number, string>();
  for (const [slice, ranges] of Object.entries(JSON.parse(listed) as Record<string, string>)) {
    const name = slice.replace(/[[\]]/g, "");
    for (const range of ranges.split(",")) {
      const [first = 0, last = first] = range
        .replace("U+", "")
        .split("-")
        .map((hex) => parseInt(hex, 16));
      for (let codePoint = first; codePoint <= last; codePoint++) found.set(codePoint, name);
    }
  }
  return found;
}

function notoPackage(family: Family): string {
  return `@fontsource-variable/noto-sans-${family}`;
}

/** Looks upwards as Node does. Geist exports no font files, and the bundler would rewrite `require.resolve`. */
function readPackageFile(name: string, file: string): Buffer {
  for (let folder = fileURLToPath(import.meta.url); folder !== path.dirname(folder);) {
    folder = path.dirname(folder);
    const found = path.join(/* turbopackIgnore: true */ folder, "node_modules", name, file);
    if (existsSync(/* turbopackIgnore: true */ found)) return readFileSync(/* turbopackIgnore: true */ found);
  }
  throw new Error(`The font package ${name} is not installed, or has no ${file}`);
}
