/** Some exchanges quote in a small part of a currency: so many to the whole. */
const MINOR: Readonly<Record<string, { of: string; parts: number }>> = {
  GBX: { of: "GBP", parts: 100 },
  ZAC: { of: "ZAR", parts: 100 },
  ILA: { of: "ILS", parts: 100 },
  KWF: { of: "KWD", parts: 1000 },
};

const KNOWN = new Set([...Intl.supportedValuesOf("currency"), "CNH", ...Object.keys(MINOR)]);

/**
 * The currency's code, or null if it is not one. Vendors mark a minor unit by a small last letter, as in `GBp` and
 * `ZAr`, so its case is read before it is folded.
 */
export function parseCurrency(text: string): string | null {
  const code = text.toUpperCase();
  if (!KNOWN.has(code)) return null;
  if (!/^[A-Z]{2}[a-z]$/.test(text) || code in MINOR) return code;
  return Object.keys(MINOR).find((minor) => MINOR[minor]?.of === code) ?? null;
}

/** The currency of which `code` is a part, if it is such a unit. */
export function majorCurrency(code: string): string | undefined {
  return MINOR[code]?.of;
}

/** How many of `code` make one of its major currency: 100 for pence, and 1 for pounds. */
export function partsOfMajor(code: string): number {
  return MINOR[code]?.parts ?? 1;
}
