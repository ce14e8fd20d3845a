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
  sourceInvestability: {
    title: "Investability when a released GEIS review is the source",
    readings: {
      source: "The investability that GEIS released.",
      "own-data": "Worked out again from this review's securities file.",
    },
  },
  tooFewToCap: {
    title: "Too few companies for the cap to hold",
    readings: {
      "equal-weights": "Every company gets the same weight.",
      uncapped: "The cap is lifted, and companies keep their uncapped weights.",
    },
  },
  blend: {
    title: "How the blend method shares out weight",
    readings: {
      interpolated:
        "Between the uncapped weights and those held at the threshold. This is worked back from published weights, not taken from the provider's text.",
    },
  },
  cumulativePosition: {
    title: "A company that straddles a percentage line",
    readings: {
      "through-itself": "It is outside: its position counts its own cap. The largest is always inside.",
      "before-itself": "It is inside: its position counts only the companies above it.",
    },
  },
  joinedLines: {
    title: "A company with several lines",
    readings: {
      "by-company": "It is ranked and capped as one company, and its lines are weighted one by one.",
      "by-line": "Each line is ranked, selected and capped by itself.",
    },
  },
  countryScreen: {
    title: "The index on which countries are weighed",
    readings: {
      trial: "A trial review over all the countries, made once.",
      "largest-companies": "The largest eligible companies of all the countries, with no buffer.",
    },
  },
  companyCountry: {
    title: "A company's country",
    readings: {
      nationality: "Its assigned nationality. HSBC counts under Hong Kong.",
      listing: "Where its main line is listed.",
    },
  },
  countedDays: {
    title: "Suspended days and short months in the liquidity test",
    readings: {
      "leave-out": "Suspended days are left out, and so is a month with too few other days.",
      "count-all": "A suspended day counts as no trade, and every month with a trading day counts.",
    },
  },
  missingVolume: {
    title: "A trading day with no volume row",
    readings: {
      zero: "It counts as no trade. A market trades whenever any line listed there has a row.",
      "leave-out": "It is left out.",
    },
  },
  liquidityWindow: {
    title: "The twelve months of the liquidity test",
    readings: {
      "before-cut-off-month": "The twelve whole months before the month of the cut-off.",
      "to-cut-off-month": "The twelve months that end with the month of the cut-off.",
      "last-calendar-year": "The calendar year before. The first review's result is kept for the whole year.",
    },
  },
  shortRecord: {
    title: "Months needed with fewer than twelve counted",
    readings: {
      "round-up": "In proportion, rounded up. With no counted month the line fails.",
      "round-down": "In proportion, rounded down, but at least one.",
    },
  },
  newIssue: {
    title: "The months on which a new issue is tested",
    readings: {
      "to-cut-off": "Every counted month from its first day to the cut-off, the last part-month included.",
      "to-window-end": "Every counted month from its first day to the end of the twelve-month window.",
    },
  },
  receiptLiquidity: {
    title: "Which of a receipt and its shares is more liquid",
    readings: {
      turnover: "The one with the higher average of monthly median turnover.",
      "value-traded": "The one with the higher average of monthly median value traded.",
    },
  },
  localReviews: {
    title: "Singapore in June and December",
    readings: {
      "new-issues": "Only new listings are considered. Local rules are not applied anywhere.",
      full: "A full review, as in March and September.",
    },
  },
  shariahRemoval: {
    title: "A member that stops being compliant",
    readings: { "shariah-only": "It leaves the Shariah index and stays in the All-Share." },
  },
  regionalLevels: {
    title: "The members behind the 0.04% test and the inclusion and exclusion levels",
    readings: {
      "members-before": "Those before the review, valued at the cut-off. A launch has only the floors.",
      "floors-only": "None: the 0.04% test is skipped and the levels are the floors.",
    },
  },
  eventDeletions: {
    title: "Takeovers and suspensions between reviews",
    readings: {
      decided:
        "The date and price of the deletion are a recorded decision, and only a qualifying buyer takes the place.",
    },
  },
  microExit: {
    title: "When a micro member that does not move up leaves",
    readings: {
      "mirror-of-entry": "Below the minimum size, or when its company is too large for it to have entered.",
      "size-only": "Only below the minimum size.",
    },
  },
} as const;

export type AssumptionKey = keyof typeof ASSUMPTIONS;

/** A rulebook holds only the points that it depends on. Any other is read in the default way. */
export type Assumptions = { [Key in AssumptionKey]?: keyof (typeof ASSUMPTIONS)[Key]["readings"] };

export const ASSUMPTION_KEYS = Object.keys(ASSUMPTIONS) as AssumptionKey[];

export function readingsOf(key: AssumptionKey): Readonly<Record<string, string>> {
  return ASSUMPTIONS[key].readings;
}

export function readingIn(assumptions: Assumptions, key: AssumptionKey): string {
  return assumptions[key] ?? Object.keys(readingsOf(key))[0] ?? "";
}

export function assumedIn(assumptions: Assumptions): AssumptionKey[] {
  return ASSUMPTION_KEYS.filter((key) => assumptions[key] !== undefined);
}
