import { unzipSync } from "fflate";

export interface Fault {
  file: string;
  cause: string;
}

const MAX_UNPACKED = 2 ** 31;
const MAX_FILES = 65_535;

/** A zip's files by path. If any is damaged, each is unpacked by itself, so that it can be named. */
export function openPack(zip: Uint8Array): { files: Map<string, Uint8Array>; faults: Fault[] } | null {
  const names: string[] = [];
  let size = 0;
  try {
    unzipSync(zip, {
      filter({ name, originalSize }) {
        size += originalSize;
        if (!name.endsWith("/")) names.push(name);
        return false;
      },
    });
  } catch {
    return null;
  }
  if (size > MAX_UNPACKED || names.length > MAX_FILES) return null;

  try {
    if (new Set(names).size === names.length)
      return {
        files: new Map(Object.entries(unzipSync(zip, { filter: ({ name }) => !name.endsWith("/") }))),
        faults: [],
      };
  } catch {
    // Found below.
  }
  const files = new Map<string, Uint8Array>();
  const faults: Fault[] = [];
  names.forEach((file, position) => {
    // Another program could show the other of two files with one name.
    if (names.indexOf(file) < position) return void faults.push({ file, cause: "is in the pack twice" });
    try {
      files.set(
        file,
        Object.values(unzipSync(zip, { filter: ({ name }) => name === file }))[0] ?? new Uint8Array(),
      );
    } catch {
      faults.push({ file, cause: "is damaged" });
    }
  });
  return { files, faults };
}
