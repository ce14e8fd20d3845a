import { groupBy } from "../market/group-by";
import { monthOfDay, panelsOf, type Panel } from "../market/panel";
import { membersOf } from "./formats/open-file";
import type { CurrencyOf } from "./match-currency";
import { Problems } from "./problem";
import { readDailyFigures } from "./read-daily";
import type { SourceFile } from "./read-table";
import { scanPlainPrices } from "./volumes/scan-plain";

/** Years of closes, a panel for each month. If any file is not in the clean form, the general reader reads them all. */
export function readPricePanels(
  files: readonly SourceFile[],
  problems: Problems,
  currencyOf?: CurrencyOf,
): Panel[] {
  const closes = new Closes();
  const isClean = (file: SourceFile): boolean =>
    Object.values(file.mapping ?? {}).every((part: object) => Object.keys(part).length === 0) &&
    new Problems().attempt(file.name, () =>
      membersOf(file).every((member) => scanPlainPrices(member.bytes(), closes)),
    ) === true;
  return files.every(isClean) && closes.sound
    ? closes.panels()
    : panelsOf(readDailyFigures("prices", files, problems, { currencyOf }));
}

/** A row of closes for each day, by the number of the line. Zero is a day without one. */
class Closes {
  /** False after a blank, a zero or a duplicate, each of which needs the general reader's words. */
  sound = true;
  private readonly numbers = new Map<string, number>();
  private readonly days = new Map<number, Float64Array>();

  numberOf(id: string): number {
    return this.numbers.get(id) ?? this.numbers.set(id, this.numbers.size).size - 1;
  }

  add(id: number, day: number, price: number): void {
    let row = this.days.get(day);
    if (!row || id >= row.length) {
      const longer = new Float64Array(Math.ceil(1.25 * this.numbers.size) + 8);
      longer.set(row ?? []);
      this.days.set(day, (row = longer));
    }
    if (price === 0 || row[id] !== 0) this.sound = false;
    row[id] = price;
  }

  panels(): Panel[] {
    const keys = [...this.numbers.keys()];
    const months = groupBy(
      [...this.days.keys()].sort((a, b) => a - b),
      monthOfDay,
    );
    return [...months.values()].map((days) => {
      const values = new Float64Array(days.length * keys.length);
      days.forEach((day, at) => {
        const row = this.days.get(day) as Float64Array;
        for (let id = 0; id < keys.length; id++) values[at * keys.length + id] = row[id] || NaN;
        this.days.delete(day);
      });
      return { days, keys, values };
    });
  }
}
