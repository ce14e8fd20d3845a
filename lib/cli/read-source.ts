import { readFileSync } from "node:fs";
import type { SourceFile } from "../intake/read-table";
import { Failure } from "./failure";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "you may not read this file",
};

export function readSource(name: string): SourceFile {
  try {
    return { name, bytes: readFileSync(name) };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Failure(`${name}: ${CAUSES[code] ?? message}`);
  }
}
