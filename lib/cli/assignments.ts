import { Failure } from "./failure";

/** Reads repeated `name=value` options. */
export function assignments(
  flag: string,
  names: readonly string[],
  given: readonly string[] = [],
): Record<string, string> {
  const pairs = given.map((assignment) => {
    const [, name = "", value = ""] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (names.includes(name)) return [name, value] as const;
    throw new Failure(
      `${flag} ${assignment}: write name=value, where the name is one of ${names.join(", ")}`,
      2,
    );
  });
  const repeated = pairs.find(([name, value]) =>
    pairs.some(([other, its]) => other === name && its !== value),
  );
  if (repeated && flag === "--cut")
    throw new Failure(`${flag} ${repeated[0]} is given twice; join several values by commas`, 2);
  return Object.fromEntries(pairs);
}
