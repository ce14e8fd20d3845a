import { exact, fromFloat, ONE, share, sum, type Exact } from "../../market/exact";
import { findScreen } from "../../rulebook/find-screen";
import type { ScreenedLine } from "../lines/assessed-line";
import { fails, passIf, type Evidence } from "../evidence";
import { investableCapOf } from "../lines/prepared-line";
import type { ScreenContext } from "./screen";

/** Where a company has both shares and a receipt, only one of them is held. `about` says why. */
export function chooseReceipts(
  lines: readonly ScreenedLine[],
  { rulebook, assumptions }: ScreenContext,
): void {
  const rule = findScreen(rulebook, "depositary-receipt");
  const isReceipt = ({ line }: ScreenedLine): boolean => line.securityType === "dr";
  if (!lines.some(isReceipt) || lines.every(isReceipt)) return;
  const candidates = lines.filter(({ universe }) => !universe.some(fails));
  const [shares, receipts] = [candidates.filter((line) => !isReceipt(line)), candidates.filter(isReceipt)];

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
    const clause = rule?.clause ?? rulebook.cites.universe;
    if (line.reviewed)
      line.screened.push({ rule: "depositary-receipt", clause, about, ...tested, ...assumed });
  };

  const isOwnClass = ({ line }: ScreenedLine): boolean =>
    findScreen(rulebook, "receipt-only")?.except[line.country]?.includes(line.listedIn) ?? false;

  // Between full reviews the one that is held stays, and the other waits.
  const staying = lines.find(
    ({ standing, reviewed, screened }) => standing && !reviewed && !screened.some(fails),
  );
  if (staying) {
    for (const line of isReceipt(staying) ? shares : receipts)
      if (!line.standing) record(line, false, "the other is held");
    return;
  }

  const liquidShares = shares.filter(isLiquid);
  for (const receipt of receipts) {
    const [main] = liquidShares;
    if (!rule) {
      if (shares.some(({ screened }) => !screened.some(fails))) record(receipt, false, "shares are held");
    } else if (shares.length === 0) {
      // Where a receipt can only stand in for illiquid shares, it cannot do so for shares that are not eligible at all.
      if (findScreen(rulebook, "receipt-only") && !isOwnClass(receipt))
        record(receipt, false, "shares are illiquid");
    } else if (main && rule.keptUntilOvertaken && receipt.standing && !receipt.screened.some(fails)) {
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
