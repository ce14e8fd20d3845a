import { parse } from "yaml";
import type { Rulebook } from "./rulebook";
import { writeRulebook } from "./write-rulebook";

export interface SettingChange {
  path: string;
  /** Null where the setting is absent. */
  from: string | null;
  to: string | null;
}

/** The settings that differ, as they are written in a file. Of a list, only the items that differ are given. */
export function diffRulebooks(from: Rulebook, to: Rulebook): SettingChange[] {
  const [before, after] = [flatten(parse(writeRulebook(from))), flatten(parse(writeRulebook(to)))];
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((path) => {
    const only = (own: string[] = [], other: string[] = []): string | null => {
      const shared = new Set(other);
      return own.filter((item) => !shared.has(item)).join(", ") || null;
    };
    const change = {
      path,
      from: only(before.get(path), after.get(path)),
      to: only(after.get(path), before.get(path)),
    };
    return change.from === change.to ? [] : change;
  });
}

function flatten(value: unknown, path = "", found = new Map<string, string[]>()): Map<string, string[]> {
  if (typeof value !== "object" || value === null) return found.set(path, [String(value)]);
  if (Array.isArray(value) && value.every((item) => typeof item !== "object"))
    // The order of the ceilings by rank is their meaning.
    return found.set(
      path,
      path.endsWith("capping.ranks") ? [value.join(", ")] : value.length > 0 ? value.map(String) : ["any"],
    );
  for (const [key, inner] of Object.entries(value as Record<string, unknown>)) {
    const { screen, power, id, name } = (Array.isArray(value) ? inner : {}) as Record<
      string,
      string | undefined
    >;
    const step = screen ?? power ?? id ?? name ?? key;
    flatten(inner, path ? `${path}.${step}` : step, found);
  }
  return found;
}
