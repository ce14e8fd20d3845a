/**
 * Keeps what is worked out from a stored value for as long as that value stays in memory. Stored values never
 * change, so neither does the answer, and a page of a global review need not derive it again.
 */
export function rememberedBy<Key extends object, Given, Value>(
  keyOf: (given: Given) => Key,
  derive: (given: Given) => Value,
): (given: Given) => Value {
  const known = new WeakMap<Key, { value: Value }>();
  return (given) => {
    const key = keyOf(given);
    const found = known.get(key) ?? { value: derive(given) };
    known.set(key, found);
    return found.value;
  };
}
