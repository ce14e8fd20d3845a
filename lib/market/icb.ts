/** The levels of the classification, and how many digits of a subsector's code name each. */
export const ICB_LEVELS = { industry: 2, supersector: 4, sector: 6 } as const;
export type IcbLevel = keyof typeof ICB_LEVELS;

const NAMES: Readonly<Record<string, string>> = {
  "10": "Technology",
  "1010": "Technology",
  "101010": "Software and Computer Services",
  "101020": "Technology Hardware and Equipment",
  "15": "Telecommunications",
  "1510": "Telecommunications",
  "151010": "Telecommunications Equipment",
  "151020": "Telecommunications Service Providers",
  "20": "Health Care",
  "2010": "Health Care",
  "201010": "Health Care Providers",
  "201020": "Medical Equipment and Services",
  "201030": "Pharmaceuticals and Biotechnology",
  "30": "Financials",
  "3010": "Banks",
  "301010": "Banks",
  "3020": "Financial Services",
  "302010": "Finance and Credit Services",
  "302020": "Investment Banking and Brokerage Services",
  "302030": "Mortgage Real Estate Investment Trusts",
  "302040": "Closed End Investments",
  "302050": "Open End and Miscellaneous Investment Vehicles",
  "3030": "Insurance",
  "303010": "Life Insurance",
  "303020": "Non-life Insurance",
  "35": "Real Estate",
  "3510": "Real Estate",
  "351010": "Real Estate Investment and Services",
  "351020": "Real Estate Investment Trusts",
  "40": "Consumer Discretionary",
  "4010": "Automobiles and Parts",
  "401010": "Automobiles and Parts",
  "4020": "Consumer Products and Services",
  "402010": "Consumer Services",
  "402020": "Household Goods and Home Construction",
  "402030": "Leisure Goods",
  "402040": "Personal Goods",
  "4030": "Media",
  "403010": "Media",
  "4040": "Retail",
  "404010": "Retailers",
  "4050": "Travel and Leisure",
  "405010": "Travel and Leisure",
  "45": "Consumer Staples",
  "4510": "Food, Beverage and Tobacco",
  "451010": "Beverages",
  "451020": "Food Producers",
  "451030": "Tobacco",
  "4520": "Personal Care, Drug and Grocery Stores",
  "452010": "Personal Care, Drug and Grocery Stores",
  "50": "Industrials",
  "5010": "Construction and Materials",
  "501010": "Construction and Materials",
  "5020": "Industrial Goods and Services",
  "502010": "Aerospace and Defense",
  "502020": "Electronic and Electrical Equipment",
  "502030": "General Industrials",
  "502040": "Industrial Engineering",
  "502050": "Industrial Support Services",
  "502060": "Industrial Transportation",
  "55": "Basic Materials",
  "5510": "Basic Resources",
  "551010": "Industrial Materials",
  "551020": "Industrial Metals and Mining",
  "551030": "Precious Metals and Mining",
  "5520": "Chemicals",
  "552010": "Chemicals",
  "60": "Energy",
  "6010": "Energy",
  "601010": "Oil, Gas and Coal",
  "601020": "Alternative Energy",
  "65": "Utilities",
  "6510": "Utilities",
  "651010": "Electricity",
  "651020": "Gas, Water and Multi-utilities",
  "651030": "Waste and Disposal Services",
};

export function icbCodes(level: IcbLevel): string[] {
  return Object.keys(NAMES)
    .filter((code) => code.length === ICB_LEVELS[level])
    .sort();
}

export function icbName(code: string): string {
  return NAMES[code] ?? `ICB ${code}`;
}

/** Whether a subsector falls under a code of any level. The four-digit codes used before 2019 fall under none. */
export function withinIcb(subsector: string | null | undefined, code: string): boolean {
  return subsector?.length === 8 && subsector.startsWith(code);
}

export function icbAt(subsector: string | null | undefined, level: IcbLevel): string | null {
  return subsector?.length === 8 ? subsector.slice(0, ICB_LEVELS[level]) : null;
}
