import path from "node:path";
import type { SourceFile } from "../intake/mapping";
import { columnsOf, type TableKind } from "../intake/table-kinds";
import type { Declared } from "../market/own-columns";
import { assignments } from "./assignments";
import { Failure } from "./failure";
import { readSource } from "./read-source";

export type MappingOptions = Partial<Record<"map" | "set" | "where" | "answer", string[]>> & {
  /** From the rulebooks. */
  declared?: Declared;
};

const FLAGS = ["map", "set", "where", "answer"] as const;
const ANSWERS = [
  "sheet",
  "section",
  "file",
  "encoding",
  "decimal",
  "dates",
  "zeros",
  "zero",
  "classes",
  "rates",
  "base",
  "header",
  "shape",
  "block",
  "zone",
  "ratios",
];

const isFor = (assignment: string, file: string): boolean =>
  [file, path.basename(file)].some((name) => assignment.startsWith(`${name}:`));

/** Reads the files. An option that starts with a file's name and a colon is for that file. Any other is for the first of `files`. */
export function withMappings(
  files: readonly string[],
  kind: TableKind,
  options: MappingOptions,
  others: readonly string[] = [],
): SourceFile[] {
  const every = [...files, ...others];
  return files.map((file, position) => {
    const own = (flag: (typeof FLAGS)[number]): string[] =>
      (options[flag] ?? []).flatMap((given) => {
        if (isFor(given, file))
          return given.slice((given.startsWith(`${file}:`) ? file : path.basename(file)).length + 1);
        return position === 0 && !every.some((name) => isFor(given, name)) ? given : [];
      });
    const columns = columnsOf(kind, options.declared);
    const where = own("where").map(
      (given) => /^([^=]+)=(.*)$/s.exec(given)?.slice(1) ?? usage(`--where ${given}: write header=value`),
    );
    const mapping = {
      map: assignments("--map", columns, own("map")),
      set: assignments("--set", columns, own("set")),
      where: Object.fromEntries(where) as Record<string, string>,
      answers: assignments("--answer", [...ANSWERS, ...columns], own("answer")),
      ...(options.declared && { declared: options.declared }),
    };
    return { ...readSource(file), mapping };
  });
}

/** The options that name one of these files. */
export function onlyFor(files: readonly string[], options: MappingOptions): MappingOptions {
  return Object.fromEntries(
    FLAGS.map((flag) => [flag, options[flag]?.filter((given) => files.some((file) => isFor(given, file)))]),
  );
}

function usage(message: string): never {
  throw new Failure(message, 2);
}
