/** As many bytes as three integers hold: enough for a date or an ISIN. */
const SHORT = 12;
const STRIDE = 4;
/** Added to each value, so that an empty slot is zero. */
const OFFSET = 1 << 29;

/**
 * Reads each distinct cell of a column once, as a whole number. A short cell is looked up by its own bytes, which
 * the caller has shifted into three integers as it passed them, so that a row costs no string.
 */
export class KnownCells {
  private slots = new Int32Array(STRIDE * 64);
  private size = 0;
  private readonly long = new Map<string, number | null>();

  constructor(
    private readonly bytes: Buffer,
    private readonly read: (text: string) => number | null,
  ) {}

  numberIn(from: number, to: number, high: number, middle: number, low: number): number | null {
    if (to - from > SHORT) return this.numberInLong(from, to);
    const slot = this.slotOf(high, middle, low);
    const stored = this.slots[slot + 3] as number;
    return stored !== 0 ? stored - OFFSET : this.learn(from, to, slot, [high, middle, low]);
  }

  private learn(from: number, to: number, slot: number, key: number[]): number | null {
    const value = this.read(this.bytes.toString("utf8", from, to));
    if (value === null) return null;
    this.slots.set(key, slot);
    this.slots[slot + 3] = value + OFFSET;
    if (++this.size * STRIDE * 2 > this.slots.length) this.grow();
    return value;
  }

  private numberInLong(from: number, to: number): number | null {
    const text = this.bytes.toString("utf8", from, to);
    if (!this.long.has(text)) this.long.set(text, this.read(text));
    return this.long.get(text) ?? null;
  }

  /** Where these bytes are, or the empty slot where they belong. */
  private slotOf(high: number, middle: number, low: number): number {
    const { slots } = this;
    const mask = slots.length - STRIDE;
    const mixed = Math.imul(Math.imul(Math.imul(high, 0x01000193) ^ middle, 0x01000193) ^ low, 0x9e3779b1);
    let slot = (mixed ^ (mixed >>> 15)) & mask;
    while (
      slots[slot + 3] !== 0 &&
      (slots[slot + 2] !== low || slots[slot + 1] !== middle || slots[slot] !== high)
    )
      slot = (slot + STRIDE) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    for (let at = 0; at < old.length; at += STRIDE) {
      const entry = old.subarray(at, at + STRIDE);
      if (entry[3] !== 0)
        this.slots.set(entry, this.slotOf(entry[0] as number, entry[1] as number, entry[2] as number));
    }
  }
}
