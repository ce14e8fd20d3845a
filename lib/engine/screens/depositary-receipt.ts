import { exact, fromFloat, ONE, share, sum, type Exact } from "../../market/exact";
import { findScreen } from "../../rulebook/find-screen";
import type { ScreenedLine } from "../assess-lines";
import { fails, passIf, type Evidence } from "../evidence";
import { investableCapOf } from "../lines/prepare-lines";
import type { ScreenContext } from "./screen";

/** Where a company has both shares and a receipt, only one of them is held. `about` says why. */
export function chooseReceipts(
  lines: readonly ScreenedLine[],
  { rulebook, assumptions }: ScreenContext,
): void {
  const rule = findScreen(rulebook, "depositary-receipt");
  const candidates = lines.filter(({ universe }) => !universe.some(fails));
  const shares = candidates.filter(({ line }) => line.securityType !== "dr");
  if (!rule || shares.length === 0) return;

  const zoneOf = ({ line }: ScreenedLine): string | undefined =>
    Object.entries(rulebook.timeZones ?? {}).find(([, countries]) =>
      countries.includes(line.listedIn),
    )?.[0] ?? line.listedIn;
  const testOf = ({ screened }: ScreenedLine): Evidence | undefined =>
    screened.find(({ rule: name }) => name === "liquidity");
  const isLiquid = (line: ScreenedLine): boolean => testOf(line)?.outcome !== "fail";
  const depth = (line: ScreenedLine): Exact => {
    const medians = (testOf(line)?.liquidity?.medians ?? []).flatMap((median) =>
      median === null ? [] : fromFloat(median),
    );
    const scale =
      assumptions.receiptLiquidity === "value-traded" && line.value ? investableCapOf(line.value) : ONE;
    return share(sum(medians), exact(medians.length)).mul(scale);
  };
  const record = (line: ScreenedLine, held: boolean, about: string): void => {
    const assumed = about === "more liquid" && ({ assumption: "receiptLiquidity" } as const);
    const tested = {
      outcome: passIf(held),
      measured: String(held),
      test: "equals",
      threshold: "true",
      unit: "flag",
    } as const;
    if (line.reviewed)
      line.screened.push({ rule: "depositary-receipt", clause: rule.clause, about, ...tested, ...assumed });
  };

  const isOwnClass = ({ line }: ScreenedLine): boolean =>
    findScreen(rulebook, "receipt-only")?.except[line.country]?.includes(line.listedIn) ?? false;

  const liquidShares = shares.filter(isLiquid);
  for (const receipt of candidates.filter(({ line }) => line.securityType === "dr")) {
    const [main] = liquidShares;
    if (main && rule.keptUntilOvertaken && receipt.standing && !receipt.screened.some(fails)) {
      const overtaken = liquidShares.some((line) => depth(line).gt(depth(receipt)));
      record(receipt, !overtaken, "more liquid");
      for (const line of liquidShares.filter(({ standing }) => !standing))
        record(line, overtaken, "more liquid");
    } else if (main) record(receipt, false, "shares are illiquid");
    else if (!isOwnClass(receipt))
      record(
        receipt,
        shares.some((line) => zoneOf(line) === zoneOf(receipt)),
        "same time zone",
      );
  }
}
