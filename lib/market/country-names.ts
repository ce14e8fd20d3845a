import { parseCountry } from "./country";

const LANGUAGES = ["en", "de", "fr", "es", "it", "ko", "ja", "zh", "zh-Hant"];

/** Three-letter codes of the countries that have a stock market or register companies, each with its two-letter one. */
const ALPHA_3 =
  "ARE:AE ARG:AR AUS:AU AUT:AT BEL:BE BGD:BD BGR:BG BHR:BH BMU:BM BRA:BR CAN:CA CHE:CH CHL:CL CHN:CN COL:CO CYM:KY CYP:CY CZE:CZ DEU:DE DNK:DK EGY:EG ESP:ES EST:EE FIN:FI FRA:FR GBR:GB GGY:GG GRC:GR HKG:HK HRV:HR HUN:HU IDN:ID IMN:IM IND:IN IRL:IE ISL:IS ISR:IL ITA:IT JEY:JE JOR:JO JPN:JP KAZ:KZ KEN:KE KHM:KH KOR:KR KWT:KW LAO:LA LKA:LK LTU:LT LUX:LU LVA:LV MAC:MO MAR:MA MEX:MX MLT:MT MUS:MU MYS:MY NGA:NG NLD:NL NOR:NO NZL:NZ OMN:OM PAK:PK PER:PE PHL:PH POL:PL PRT:PT QAT:QA ROU:RO RUS:RU SAU:SA SGP:SG SRB:RS SVK:SK SVN:SI SWE:SE THA:TH TUN:TN TUR:TR TWN:TW UKR:UA USA:US VGB:VG VNM:VN ZAF:ZA";

const ALIASES: Readonly<Record<string, string>> = {
  KR: "Korea|Korea (South)|Korea, South|Republic of Korea|Korea, Republic of|Korea, Rep.|S. Korea|한국",
  US: "United States of America|U.S.|U.S.A.",
  GB: "Great Britain|Britain|U.K.|Großbritannien",
  CN: "Mainland China|People's Republic of China|PRC",
  HK: "Hong Kong SAR|Hongkong",
  MO: "Macau",
  TW: "Taiwan, Province of China|Chinese Taipei",
  CZ: "Czech Republic",
  TR: "Turkey",
  RU: "Russian Federation",
  AE: "UAE",
  NL: "Holland",
};

const foldName = (name: string): string =>
  name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/^the /, "")
    .replaceAll("&", "and")
    .replace(/[^\p{L}]/gu, "");

const codes = new Map<string, string>([
  ...ALPHA_3.split(" ").map((pair): [string, string] => [foldName(pair.slice(0, 3)), pair.slice(4)]),
  ...Object.entries(ALIASES).flatMap(([code, names]) =>
    names.split("|").map((name): [string, string] => [foldName(name), code]),
  ),
]);
const unread = [...LANGUAGES];

/** The code of a country that is given by its name or its three-letter code. Languages are loaded only as they are needed. */
export function countryByName(name: string): string | null {
  const folded = foldName(name);
  while (!codes.has(folded) && unread.length > 0) learn(unread.shift() ?? "");
  return codes.get(folded) ?? null;
}

function learn(language: string): void {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  // A code that was retired, such as DD, has the name of the country that replaced it.
  const current = letters
    .flatMap((a) => letters.map((b) => a + b))
    .filter((code) => parseCountry(code) === code && new Intl.Locale(`und-${code}`).region === code);
  for (const style of ["long", "short"] as const) {
    const names = new Intl.DisplayNames([language], { type: "region", style });
    for (const code of current) {
      const folded = foldName(names.of(code) ?? "");
      if (!codes.has(folded)) codes.set(folded, code);
    }
  }
}
