import { settingsOf, SUPPOSITIONS, type Supposition } from "../../analysis/scenario";
import { Refusal } from "../../governance/refusal";
import { parseTyped } from "../../market/exact";
import type { Rulebook } from "../../rulebook/rulebook";
import { RulebookError } from "../../rulebook/rulebook-error";
import { threshold } from "../../wording/format";

const MOST = 20;

/** From the terms of an address, each written as `if=price:5:005930`. The subject comes last, because an id can hold a colon. */
export function parseSuppositions(terms: string | string[] | undefined): Supposition[] {
  const written = [terms ?? []].flat();
  if (written.length > MOST) throw new Refusal("invalid", `Try at most ${MOST} things at once.`);
  return written.map((term) => {
    const [name, figure = "", ...subject] = term.split(":");
    const kind = SUPPOSITIONS.find((known) => known === name);
    const value = figure.length <= 20 ? parseTyped(figure.replace(/\s*%$/, "")) : null;
    if (!kind || value === null) throw new Refusal("invalid", `“${figure || term}” is not a number.`);
    if (
      kind === "float" ? Number(value) < 0 || Number(value) > 100 : kind !== "rule" && Number(value) <= -100
    )
      throw new Refusal(
        "invalid",
        kind === "float" ? "A free float is from 0% to 100%." : "Nothing can fall by 100% or more.",
      );
    return { kind, subject: subject.join(":"), value };
  });
}

export function describeRule(rulebook: Rulebook, { subject, value }: Supposition): string {
  const setting = settingsOf(rulebook).find(({ path }) => path === subject);
  if (!setting)
    throw new Refusal("invalid", `${rulebook.name} has no setting “${subject}” that can be tried.`);
  const isRank = typeof setting.value === "number";
  return `${setting.title} is ${value}${isRank ? "" : "%"}, not ${isRank ? setting.value : threshold(setting.value)}`;
}

export const cannotRun = ({ message }: RulebookError): string => `Those rules cannot be run: ${message}.`;

/** The reason in place of the value, if what was asked for makes no sense. */
export async function orReason<Value>(
  work: () => Promise<Value>,
): Promise<{ value: Value; reason?: undefined } | { value?: undefined; reason: string }> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof RulebookError) return { reason: cannotRun(error) };
    if (error instanceof Refusal && error.kind === "invalid") return { reason: error.message };
    throw error;
  }
}
