import { columnOf, type Panel } from "../market/panel";

/** Reads panels forward, a day at a time. */
export class PanelReader {
  private readonly row: Float64Array;
  private at = { panel: 0, row: 0 };
  private slotOfColumn: Int32Array | null = null;

  constructor(
    private readonly panels: readonly Panel[],
    private readonly slots: ReadonlyMap<string, number>,
  ) {
    this.row = new Float64Array(slots.size);
  }

  /** The day's figures by slot, with NaN for none, or null if there are none at all. The next call reuses the row. */
  on(day: number): Float64Array | null {
    const found = this.rowOn(day);
    if (!found) return null;
    const { values, keys } = found;
    if (!this.slotOfColumn) {
      this.slotOfColumn = new Int32Array(keys.map((key) => this.slots.get(key) ?? -1));
      this.row.fill(NaN);
    }
    const { row, slotOfColumn: slots } = this;
    for (let column = 0; column < slots.length; column++) {
      const slot = slots[column] as number;
      if (slot >= 0) row[slot] = values[column] as number;
    }
    return row;
  }

  /** The same, as they are stored. */
  rowOn(day: number): Pick<Panel, "keys" | "values"> | null {
    const panel = this.moveTo(day);
    if (!panel) return null;
    const { keys, values } = panel;
    return { keys, values: values.subarray(this.at.row * keys.length, (this.at.row + 1) * keys.length) };
  }

  figureOn(day: number, key: string): number {
    const panel = this.moveTo(day);
    const column = panel && columnOf(panel, key);
    return panel && column !== undefined
      ? (panel.values[this.at.row * panel.keys.length + column] as number)
      : NaN;
  }

  /** The panel that has the day, if any does. */
  private moveTo(day: number): Panel | undefined {
    const { at } = this;
    let panel = this.panels[at.panel];
    while (panel && (panel.days[at.row] ?? -Infinity) < day) {
      if (++at.row < panel.days.length) continue;
      [panel, at.row, this.slotOfColumn] = [this.panels[++at.panel], 0, null];
    }
    return panel?.days[at.row] === day ? panel : undefined;
  }
}
