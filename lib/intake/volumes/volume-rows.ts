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
    const { size } = this;
    const counts = countEach(this.ids.subarray(0, size), this.numbers.size);
    const named = [...this.numbers]
      .filter(([, number]) => counts[number])
      .sort(([a], [b]) => compareIds(a, b));
    const starts = new Uint32Array(named.length + 1);
    const firsts = new Uint32Array(this.numbers.size);
    named.forEach(([, number], place) => {
      firsts[number] = starts[place] ?? 0;
      starts[place + 1] = (starts[place] ?? 0) + (counts[number] ?? 0);
    });
    const history = {
      ids: named.map(([id]) => id),
      starts,
      days: new Int32Array(size),
      volumes: new Float64Array(size),
      shares: new Float64Array(size),
    };
    const inOrder = this.deal(history, firsts.slice());
    return { history, duplicates: inOrder ? [] : this.sortDays(history, firsts) };
  }

  /** Puts each row in its id's next place. Returns whether every id's days only rise, as in most files. */
  private deal({ days, volumes, shares }: VolumeHistory, next: Uint32Array): boolean {
    const latest = new Float64Array(next.length).fill(-Infinity);
    let rising = true;
    for (let position = 0; position < this.size; position++) {
      const id = this.ids[position] as number;
      const day = this.days[position] as number;
      const row = (next[id] as number)++;
      days[row] = day;
      volumes[row] = this.volumes[position] as number;
      if (this.hasShares) shares[row] = this.shares[position] as number;
      if (day <= (latest[id] as number)) rising = false;
      latest[id] = day;
    }
    return rising;
  }

  private sortDays({ ids, starts, days, volumes, shares }: VolumeHistory, next: Uint32Array): Duplicate[] {
    const order = new Uint32Array(this.size);
    for (let position = 0; position < this.size; position++)
      order[(next[this.ids[position] as number] as number)++] = position;
    const duplicates: Duplicate[] = [];
    ids.forEach((id, place) => {
      const [from = 0, to = 0] = [starts[place], starts[place + 1]];
      order.subarray(from, to).sort((a, b) => (this.days[a] as number) - (this.days[b] as number) || a - b);
      for (let row = from; row < to; row++) {
        const position = order[row] as number;
        days[row] = this.days[position] as number;
        volumes[row] = this.volumes[position] as number;
        if (this.hasShares) shares[row] = this.shares[position] as number;
        if (row > from && days[row] === days[row - 1])
          duplicates.push({ id, first: order[row - 1] ?? 0, again: position });
      }
    });
    return duplicates.sort((a, b) => a.again - b.again);
  }
}

function countEach(numbers: Uint32Array, kinds: number): Uint32Array {
  const counts = new Uint32Array(kinds);
  for (let position = 0; position < numbers.length; position++)
    (counts[numbers[position] as number] as number)++;
  return counts;
}
