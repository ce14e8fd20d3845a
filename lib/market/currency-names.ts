const LANGUAGES = ["en", "de", "fr", "es", "ko", "ja", "zh", "zh-Hant"];

/** What banks and vendors call a currency, beside its formal name. A sign or a word that several share is left out. */
const ALIASES: Readonly<Record<string, string>> = {
  USD: "US$|U.S. dollar|United States dollar|美金|米ドル|달러|미국달러|미달러",
  EUR: "€|Euro",
  GBP: "£|UK £|Sterling|Pound sterling|UK pound|UK pound sterling|British pound sterling|United Kingdom pound|Great Britain pound|英ポンド|파운드",
  GBX: "Pence|Penny|Pence sterling|British pence|UK pence|GB pence",
  ZAC: "South African cent|SA cent",
  ILA: "Agorot|Agora|Israeli agorot",
  KWF: "Kuwaiti fils",
  JPY: "Yen|円|엔|일본엔|日圓|日元",
  KRW: "₩|Won|Korean won|Korea won|원|韩元|韓元",
  CNY: "RMB|Renminbi|Yuan|Chinese renminbi|Yuan renminbi|Chinese yuan renminbi|China yuan|人民币元|人民元|위안",
  CNH: "Offshore yuan|Offshore renminbi",
  HKD: "HK$|港币|港幣",
  TWD: "NT$|Taiwan dollar|Taiwanese dollar|Taiwan new dollar|新台幣|新臺幣",
  SGD: "S$|Singaporean dollar",
  MYR: "RM|Ringgit|Ringgit Malaysia",
  THB: "฿|Baht|Thailand baht|บาท",
  IDR: "Rp|Rupiah",
  PHP: "₱|Philippine piso|Philippines peso",
  VND: "₫|VNĐ|Dong|Đồng|Vietnam dong",
  INR: "₹",
  AUD: "A$",
  NZD: "NZ$",
  CAD: "C$",
  BRL: "R$",
  ZAR: "Rand|South Africa rand",
  ILS: "NIS|Shekel|Israeli shekel|Israeli sheqel|New Israeli shekel|Israeli new sheqel",
  PLN: "Zloty",
  HUF: "Forint",
  SAR: "Saudi Arabian riyal",
  AED: "UAE dirham",
  TRY: "New Turkish lira",
  XDR: "SDR",
};

/** Case, spacing, accents and plurals do not count, and `$` is a dollar. */
const foldName = (name: string): string =>
  name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/(?<=\p{L}{3})s\b/gu, "")
    .replace(/\bkron(e|er|a|or)\b/, "kron")
    .replaceAll("$", "dollar")
    .replace(/[^\p{L}\p{N}\p{Sc}]/gu, "");

const codes = new Map<string, string>(
  Object.entries(ALIASES).flatMap(([code, names]) =>
    names.split("|").map((name): [string, string] => [foldName(name), code]),
  ),
);
const unread = [...LANGUAGES];

/** The code of a currency that is given by its name. Languages are loaded only as they are needed, and not if `quickly`. */
export function currencyByName(name: string, quickly = false): string | null {
  if (name.length > 60) return null;
  const folded = foldName(name);
  while (!quickly && !codes.has(folded) && unread.length > 0) learn(unread.shift() ?? "");
  return codes.get(folded) ?? null;
}

function learn(language: string): void {
  const names = new Intl.DisplayNames([language], { type: "currency", fallback: "none" });
  for (const code of Intl.supportedValuesOf("currency")) {
    const folded = foldName(names.of(code) ?? "");
    if (folded && !codes.has(folded)) codes.set(folded, code);
  }
}
