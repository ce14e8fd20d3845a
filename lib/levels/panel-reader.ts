import type { Panel } from "../market/panel";

/** Reads panels forward, a day at a time, into a row that is ordered by slot. */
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

  /** The day's figures, with NaN for none, or null if there are none at all. The row is reused by the next call. */
  on(day: number): Float64Array | null {
    const { at, row } = this;
    let panel = this.panels[at.panel];
    while (panel && (panel.days[at.row] ?? -Infinity) < day) {
      if (++at.row < panel.days.length) continue;
      [panel, at.row, this.slotOfColumn] = [this.panels[++at.panel], 0, null];
    }
    if (!panel || panel.days[at.row] !== day) return null;
    const slots = (this.slotOfColumn ??= Int32Array.from(panel.keys, (key) => this.slots.get(key) ?? -1));
    const { values } = panel;
    const start = at.row * slots.length;
    row.fill(NaN);
    for (let column = 0; column < slots.length; column++) {
      const slot = slots[column] as number;
      if (slot >= 0) row[slot] = values[start + column] as number;
    }
    return row;
  }
}
