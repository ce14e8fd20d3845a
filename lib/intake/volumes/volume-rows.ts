import { compareIds } from "../../market/compare-ids";
import type { VolumeHistory } from "../../market/volume-history";

const FIELDS = 5;
const [ID, DAY, VOLUME, SHARES, ROW] = [0, 1, 2, 3, 4];

export interface Duplicate {
  id: string;
  /** Positions in the order in which rows were added. */
  first: number;
  again: number;
}

/** Collects volume rows in any order, without an object for each. */
export class VolumeRows {
  size = 0;
  private cells = new Float64Array(FIELDS * 4096);
  private readonly numbers = new Map<string, number>();

  numberOf(id: string): number {
    const known = this.numbers.get(id) ?? this.numbers.size;
    this.numbers.set(id, known);
    return known;
  }

  reserve(rows: number): void {
    const needed = FIELDS * (this.size + rows);
    if (needed <= this.cells.length) return;
    const grown = new Float64Array(Math.max(needed, Math.ceil(this.cells.length * 1.5)));
    grown.set(this.cells);
    this.cells = grown;
  }

  add(id: number, day: number, volume: number, shares: number, row: number): void {
    this.reserve(1);
    const at = FIELDS * this.size++;
    this.cells[at + ID] = id;
    this.cells[at + DAY] = day;
    this.cells[at + VOLUME] = volume;
    this.cells[at + SHARES] = shares;
    this.cells[at + ROW] = row;
  }

  rowNumberAt(position: number): number {
    return this.cell(position, ROW);
  }

  /** In id and date order, so that the order of the rows leaves no trace. */
  history(): { history: VolumeHistory; duplicates: Duplicate[] } {
    const counts = new Uint32Array(this.numbers.size);
    for (let position = 0; position < this.size; position++)
      counts[this.cell(position, ID)] = (counts[this.cell(position, ID)] ?? 0) + 1;
    const named = [...this.numbers]
      .filter(([, number]) => counts[number])
      .sort(([a], [b]) => compareIds(a, b));
    const starts = new Uint32Array(named.length + 1);
    const next = new Uint32Array(this.numbers.size);
    named.forEach(([, number], place) => {
      next[number] = starts[place] ?? 0;
      starts[place + 1] = (starts[place] ?? 0) + (counts[number] ?? 0);
    });
    const order = new Uint32Array(this.size);
    for (let position = 0; position < this.size; position++) {
      const id = this.cell(position, ID);
      const place = next[id] ?? 0;
      order[place] = position;
      next[id] = place + 1;
    }

    const history = {
      ids: named.map(([id]) => id),
      starts,
      days: new Int32Array(this.size),
      volumes: new Float64Array(this.size),
      shares: new Float64Array(this.size),
    };
    const duplicates: Duplicate[] = [];
    history.ids.forEach((id, place) => {
      const [from = 0, to = 0] = [starts[place], starts[place + 1]];
      if (this.copy(order, from, to, history)) return;
      order.subarray(from, to).sort((a, b) => this.cell(a, DAY) - this.cell(b, DAY) || a - b);
      this.copy(order, from, to, history);
      for (let row = from + 1; row < to; row++) {
        if (history.days[row] === history.days[row - 1])
          duplicates.push({ id, first: order[row - 1] ?? 0, again: order[row] ?? 0 });
      }
    });
    return { history, duplicates: duplicates.sort((a, b) => a.again - b.again) };
  }

  /** Returns whether the days only rise. */
  private copy(
    order: Uint32Array,
    from: number,
    to: number,
    { days, volumes, shares }: VolumeHistory,
  ): boolean {
    let rising = true;
    let last = -Infinity;
    for (let row = from; row < to; row++) {
      const position = order[row] ?? 0;
      const day = this.cell(position, DAY);
      rising &&= day > last;
      days[row] = last = day;
      volumes[row] = this.cell(position, VOLUME);
      shares[row] = this.cell(position, SHARES);
    }
    return rising;
  }

  private cell(position: number, field: number): number {
    return this.cells[FIELDS * position + field] ?? 0;
  }
}
