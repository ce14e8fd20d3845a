/** Slots by some key, such as their market, kept up to date one slot at a time. No group is empty. */
export class SlotGroups {
  readonly groups = new Map<string, number[]>();
  private readonly keys: (string | undefined)[] = [];

  /** With no key, the slot is in no group. */
  set(slot: number, key: string | undefined): void {
    const before = this.keys[slot];
    if (before === key) return;
    this.keys[slot] = key;
    if (before !== undefined) {
      const left = this.groups.get(before) ?? [];
      left.splice(left.indexOf(slot), 1);
      if (left.length === 0) this.groups.delete(before);
    }
    if (key === undefined) return;
    const joined = this.groups.get(key);
    if (joined) joined.push(slot);
    else this.groups.set(key, [slot]);
  }
}
