export const STANDINGS = {
  company: "A constituent or prospective constituent",
  adviser: "A professional adviser, acting for such a company",
  "national-organisation": "A national organisation",
  users: "A group of index users",
  other: "Anyone else",
} as const;
export type AppellantStanding = keyof typeof STANDINGS;

export const APPEAL_OUTCOMES = {
  upheld: "Upheld",
  "partly-upheld": "Partly upheld",
  dismissed: "Dismissed",
} as const;
