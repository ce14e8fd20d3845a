const NAMES = new Intl.DisplayNames(["en"], { type: "region", fallback: "none", style: "short" });

/** The ISO alpha-2 code, or null if the text is not one. The common `UK` becomes `GB`. */
export function parseCountry(text: string): string | null {
  const code = text.toUpperCase();
  if (code === "UK") return "GB";
  return /^[A-Z]{2}$/.test(code) && code !== "ZZ" && nameOf(code) ? code : null;
}

export function countryName(code: string): string {
  return nameOf(code) ?? code;
}

const known = new Map<string, string | undefined>();

/** The look-up is slow, and a file asks about the same few countries thousands of times. */
function nameOf(code: string): string | undefined {
  if (!known.has(code)) known.set(code, NAMES.of(code));
  return known.get(code);
}
