const NAMES = new Intl.DisplayNames(["en"], { type: "region", fallback: "none", style: "short" });

/** The ISO alpha-2 code, or null if the text is not one. The common `UK` becomes `GB`. */
export function parseCountry(text: string): string | null {
  const code = text.toUpperCase();
  if (code === "UK") return "GB";
  return /^[A-Z]{2}$/.test(code) && code !== "ZZ" && NAMES.of(code) ? code : null;
}

export function countryName(code: string): string {
  return NAMES.of(code) ?? code;
}
