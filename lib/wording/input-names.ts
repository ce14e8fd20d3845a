const NAMES: Readonly<Record<string, string>> = {
  price: "price",
  shares: "share count",
  fx: "exchange rate",
  free_float: "free float",
  icb: "ICB code",
  trbc: "TRBC code",
  market: "market section",
  underlying: "underlying index membership",
};

/** What people call the input that a rule needs. */
export function inputName(needs: string): string {
  return NAMES[needs] ?? needs;
}

export const INPUT_TITLES = {
  securities: "Securities",
  members: "Current members",
  fx: "Exchange rates",
  cappingPrices: "Capping prices",
  actions: "Corporate actions",
} as const;
