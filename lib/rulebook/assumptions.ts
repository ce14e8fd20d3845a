/** The points that ground rules leave open, and the readings on offer. The first reading is the default. */
export const ASSUMPTIONS = {
  ties: {
    title: "Ties in full market cap",
    readings: {
      "investable-cap": "The larger investable cap ranks first, then the lower company id.",
      "company-id": "The lower company id ranks first.",
    },
  },
  missingTrbc: {
    title: "A missing TRBC code",
    readings: {
      "conditioned-subsectors": "It excludes a line only in a subsector that has a TRBC condition.",
      "every-subsector": "It excludes a line in any subsector.",
    },
  },
  reclassification: {
    title: "How long a reclassified member is kept",
    readings: {
      "until-next-review": "Until the next review: only the classification at the cut-off counts.",
      "through-next-review": "Through the next review: a member keeps the codes it had at the last cut-off.",
    },
  },
  investability: {
    title: "Investability",
    readings: {
      "lower-of-float-and-limit": "The lower of free float and the foreign ownership limit.",
      "free-float": "Free float alone.",
    },
  },
  tooFewToCap: {
    title: "Too few companies for the cap to hold",
    readings: {
      "equal-weights": "Every company gets the same weight.",
      uncapped: "The cap is lifted, and companies keep their uncapped weights.",
    },
  },
} as const;

export type AssumptionKey = keyof typeof ASSUMPTIONS;
export type Assumptions = { [Key in AssumptionKey]: keyof (typeof ASSUMPTIONS)[Key]["readings"] };

export const ASSUMPTION_KEYS = Object.keys(ASSUMPTIONS) as AssumptionKey[];

export function readingsOf(key: AssumptionKey): Readonly<Record<string, string>> {
  return ASSUMPTIONS[key].readings;
}

export const DEFAULT_ASSUMPTIONS = Object.fromEntries(
  ASSUMPTION_KEYS.map((key) => [key, Object.keys(readingsOf(key))[0]]),
) as Assumptions;
