export interface MarketSpec {
  country: string;
  currency: string;
  perUsd: number;
  companies: number;
  /** The full cap of its largest company, in USD billions. */
  largest: number;
  section: string;
}

const spec = (
  country: string,
  currency: string,
  perUsd: number,
  companies: number,
  largest: number,
  section: string,
): MarketSpec => ({ country, currency, perUsd, companies, largest, section });

/** Some countries of each of the eight regions. The rates are round figures, not quotes. */
export const WORLD: readonly MarketSpec[] = [
  spec("JP", "JPY", 150, 150, 300, "Prime Market"),
  spec("CN", "CNY", 7.2, 130, 380, "Main Board"),
  spec("IN", "INR", 85, 70, 190, "Main Board"),
  spec("AU", "AUD", 1.5, 45, 150, "Official Market"),
  spec("KR", "KRW", 1380, 45, 240, "KOSPI"),
  spec("TW", "TWD", 32, 40, 420, "Main Board"),
  spec("HK", "HKD", 7.8, 28, 110, "Main Board"),
  spec("SG", "SGD", 1.35, 18, 75, "Main Board"),
  spec("ID", "IDR", 16000, 14, 62, "Main Board"),
  spec("TH", "THB", 35, 14, 70, "Main Board"),
  spec("MY", "MYR", 4.5, 14, 48, "Main Market"),
  spec("PH", "PHP", 57, 10, 18, "Main Board"),
  spec("NZ", "NZD", 1.7, 8, 14, "Main Board"),
  spec("US", "USD", 1, 90, 1900, "NYSE"),
  spec("CA", "CAD", 1.38, 16, 160, "Official Market"),
  spec("GB", "GBP", 0.78, 28, 210, "Main Market"),
  spec("DE", "EUR", 0.92, 22, 240, "Prime Standard"),
  spec("FR", "EUR", 0.92, 22, 300, "Regular Market"),
  spec("TR", "TRY", 36, 16, 24, "BIST Stars"),
  spec("GR", "EUR", 0.92, 12, 12, "Main Market"),
  spec("SA", "SAR", 3.75, 18, 260, "Main Market"),
  spec("ZA", "ZAR", 18, 16, 42, "Main Board"),
  spec("BR", "BRL", 5.6, 20, 85, "Official Market"),
  spec("MX", "MXN", 19, 12, 55, "Official Market"),
];

export const ASEAN: readonly MarketSpec[] = [
  spec("ID", "IDR", 16000, 64, 62, "Main Board"),
  spec("MY", "MYR", 4.5, 60, 28, "Main Market"),
  spec("PH", "PHP", 57, 52, 18, "Main Board"),
  spec("SG", "SGD", 1.35, 56, 75, "Mainboard"),
  spec("TH", "THB", 35, 60, 36, "SET"),
  spec("VN", "VND", 25000, 64, 20, "HOSE"),
];

/** A subsector of each ICB industry, and more of the large ones, each with a word for a company's name. */
export const TRADES = [
  ["10102010", "Semiconductor"],
  ["10101015", "Software"],
  ["15102015", "Telecom"],
  ["20103015", "Pharma"],
  ["30101010", "Bank"],
  ["30101010", "Financial"],
  ["30301010", "Life"],
  ["35101010", "Land"],
  ["40101020", "Motors"],
  ["40401010", "Stores"],
  ["45102020", "Foods"],
  ["50101010", "Construction"],
  ["50204000", "Engineering"],
  ["55102010", "Steel"],
  ["55201000", "Chemical"],
  ["60101000", "Energy"],
  ["65101015", "Power"],
] as const;
