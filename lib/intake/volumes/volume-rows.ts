import { compareIds } from "../../market/compare-ids";
import type { VolumeHistory } from "../../market/volume-history";

export interface Duplicate {
  id: string;
  /** Positions in the order in which rows were added. */
  first: number;
  again: number;
}

/** Collects volume rows in any order, without an object for each. Memory that is never written, as for absent shares, costs nothing. */
export class VolumeRows {
  size = 0;
  private ids = new Uint32Array(4096);
  private days = new Int32Array(4096);
  private volumes = new Float64Array(4096);
  private shares = new Float64Array(4096);
  private rows = new Uint32Array(4096);
  private hasShares = false;
  private readonly numbers = new Map<string, number>();

  numberOf(id: string): number {
    const known = this.numbers.get(id) ?? this.numbers.size;
    this.numbers.set(id, known);
    return known;
  }

  reserve(rows: number): void {
    if (this.size + rows <= this.ids.length) return;
    const length = Math.max(this.size + rows, this.ids.length * 2);
    const grown = <Column extends Uint32Array | Int32Array | Float64Array>(
      to: Column,
      from: Column,
    ): Column => {
      to.set(from.subarray(0, this.size));
      return to;
    };
    this.ids = grown(new Uint32Array(length), this.ids);
    this.days = grown(new Int32Array(length), this.days);
    this.volumes = grown(new Float64Array(length), this.volumes);
    this.rows = grown(new Uint32Array(length), this.rows);
    this.shares = this.hasShares ? grown(new Float64Array(length), this.shares) : new Float64Array(length);
  }

  add(id: number, day: number, volume: number, shares: number, row: number): void {
    if (this.size === this.ids.length) this.reserve(1);
    const at = this.size++;
    this.ids[at] = id;
    this.days[at] = day;
    this.volumes[at] = volume;
    this.rows[at] = row;
    this.hasShares ||= shares > 0;
    if (this.hasShares) this.shares[at] = shares;
  }

  rowNumberAt(position: number): number {
    return this.rows[position] ?? 0;
  }

  /** In id and date order, so that the order of the rows leaves no trace. */
  history(): { history: VolumeHistory; duplicates: Duplicate[] } {
    const { size, ids, days } = this;
    const counts = new Uint32Array(this.numbers.size);
    for (let position = 0; position < size; position++) (counts[ids[position] as number] as number)++;
    const named = [...this.numbers]
      .filter(([, number]) => counts[number])
      .sort(([a], [b]) => compareIds(a, b));
    const starts = new Uint32Array(named.length + 1);
    const next = new Uint32Array(this.numbers.size);
    named.forEach(([, number], place) => {
      next[number] = starts[place] ?? 0;
      starts[place + 1] = (starts[place] ?? 0) + (counts[number] ?? 0);
    });
    const order = new Uint32Array(size);
    for (let position = 0; position < size; position++)
      order[(next[ids[position] as number] as number)++] = position;

    const history = {
      ids: named.map(([id]) => id),
      starts,
      days: new Int32Array(size),
      volumes: new Float64Array(size),
      shares: new Float64Array(size),
    };
    const duplicates: Duplicate[] = [];
    history.ids.forEach((id, place) => {
      const [from = 0, to = 0] = [starts[place], starts[place + 1]];
      if (this.copy(order, from, to, history)) return;
      order.subarray(from, to).sort((a, b) => (days[a] as number) - (days[b] as number) || a - b);
      this.copy(order, from, to, history);
      for (let row = from + 1; row < to; row++)
        if (history.days[row] === history.days[row - 1])
          duplicates.push({ id, first: order[row - 1] ?? 0, again: order[row] ?? 0 });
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
    for (let row = from; row < to; row++) {
      const position = order[row] as number;
      days[row] = this.days[position] as number;
      volumes[row] = this.volumes[position] as number;
      if (this.hasShares) shares[row] = this.shares[position] as number;
      rising &&= row === from || (days[row] as number) > (days[row - 1] as number);
    }
    return rising;
  }
}
