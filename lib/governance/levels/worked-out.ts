import { LRUCache } from "lru-cache";

const known = new LRUCache<string, object>({
  maxSize: 192 * 1024 * 1024,
});

/** Keeps a calculation's result for the next request. The key must name everything that it depends on. */
export async function workedOut<Value extends object>(
  key: readonly unknown[],
  work: () => Promise<Value>,
  bytesOf: (value: Value) => number = () => 0,
): Promise<Value> {
  const name = JSON.stringify(key);
  const found = known.get(name) as Value | undefined;
  if (found) return found;
  const value = await work();
  known.set(name, value, { size: 1024 * 1024 + bytesOf(value) });
  return value;
}
