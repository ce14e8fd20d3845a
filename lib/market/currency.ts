/** Some exchanges quote in hundredths of a currency. */
const HUNDREDTHS: Readonly<Record<string, string>> = { GBX: "GBP", ZAC: "ZAR", ILA: "ILS" };

const KNOWN = new Set([...Intl.supportedValuesOf("currency"), "CNH", ...Object.keys(HUNDREDTHS)]);

/** The currency's code, or null if it is not one. `GBp` is pence, so its case is read before it is folded. */
export function parseCurrency(text: string): string | null {
  const code = text === "GBp" ? "GBX" : text.toUpperCase();
  return KNOWN.has(code) ? code : null;
}

/** The currency of which `code` is one hundredth, if it is such a unit. */
export function majorCurrency(code: string): string | undefined {
  return HUNDREDTHS[code];
}
