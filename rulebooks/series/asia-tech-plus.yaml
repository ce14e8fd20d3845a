# What the two Asia Tech+ indices share. Clause numbers and thresholds follow the published ground rules;
# the summaries are ours.
id: series/asia-tech-plus
series: Asia Tech+
zone: Asia/Hong_Kong
source: FTSE Asia Tech+ Index Series ground rules, v1.0

calendar:
  months: [3, 9]
  cutOff: wednesday-before-first-friday
  capping: second-friday
  clauses: { cutOff: "5.1.1", effective: "5.1.2" }

screens:
  - screen: icb-subsector
    clause: "4.2.1"
    reclassificationClause: "6.3.1"
    subsectors:
      "10101010": Computer Services
      "10101015": Software
      "10101020": Consumer Digital Services
      "10102010": Semiconductors
      "10102015": Electronic Components
      "10102020": Production Technology Equipment
      "10102030": Computer Hardware
      "15101010": Telecommunications Equipment
      "40203040": Electronic Entertainment
      "40401010": Diversified Retailers
      "45201015": Drug Retailers
  - screen: trbc-activity
    clause: "4.2.1"
    activities:
      "40401010":
        "5720103013": E-commerce & Auction Services
        "5340201013": Internet & Mail Order Department Stores
      "45201015":
        "5430101010": Drug Retailers (NEC)

selection:
  count: 20 # companies
  enterAt: 15 # rank by full market cap
  exitAt: 25
  clauses: { enter: "5.2.2", exit: "5.2.3", count: "5.2.4", shortfall: "5.2.5" }

capping:
  clauses: { cap: "5.3.1", prices: "5.3.2", actions: "5.3.3", lateActions: "5.3.4", tooFew: "5.2.5" }

intraday:
  zone: Asia/Hong_Kong
  hours: { open: "08:00", close: "18:00" }
  partBelow: 75% # of the cap
  silentMinutes: 5
  limits: { index: 10%, line: 30%, rate: 5%, impact: 0.01% }
  assumed: [partBelow, silentMinutes, limits]
  clauses: { hours: "Appendix B", status: "Appendix C" }

maintenance:
  removal:
    timing: decided
    clauses:
      {
        delisting: "6.2.1",
        timing: "7.1",
        merger: "7.5.1",
        takeover: "7.5.2",
        underlying: "6.2.1",
        vacancy: "6.2.1",
      }
  acquirer: never
  fastEntry: { method: waits, clause: "6.1.1" }
  spinOff: { clause: "7.5.3", keeps: all }
  suspension: { clause: "7.4" }
  shares: { clause: "7.2", above: 1% }
  float: { clause: "7.3", above: 3% } # percentage points
  clauses: { actions: "7.1", icb: "6.3.1" }

powers:
  - { power: determination, clause: "2.2.2" }

cites: { universe: "5.2.1", weights: "5.3.2", determination: "2.2.2" }

# Assumptions, not published rules: the ground rules leave these points open.
assumptions:
  eventDeletions: decided
  ties: investable-cap
  missingTrbc: conditioned-subsectors
  reclassification: until-next-review
  investability: lower-of-float-and-limit
  tooFewToCap: equal-weights

assumedValues:
  maintenance.shares.above: { title: Share change that is taken in each quarter, flags: [] }
  maintenance.float.above: { title: Float change that is taken in each quarter, flags: [] }

clauses:
  "2.2.2":
    title: Where the rules are silent
    treatment: decision
    summary: >-
      If no rule clearly covers a case, the administrator decides it on principle and tells the market
      promptly. Such a determination neither changes the rules nor binds later decisions.
  "4.1":
    title: Underlying index and market
    treatment: computed
    summary: >-
      A line qualifies only if it belongs to the index's underlying index and trades in the index's own
      country, on a market section that Appendix A names.
  "4.2.1":
    title: Sector
    treatment: computed
    summary: >-
      Only eleven ICB subsectors qualify. Two of them, both retail, qualify only together with a named TRBC
      activity.
  "4.3":
    title: ICB classification
    treatment: input
    summary: Each line's ICB subsector comes from the securities file.
  "4.4":
    title: TRBC classification
    treatment: input
    summary: Each line's TRBC activity comes from the securities file.
  "5.1.1":
    title: Review months and cut-off
    treatment: computed
    summary: >-
      Reviews fall in March and September. They use closing data from two days before that month's first
      Friday, which can be a day in the month before.
  "5.1.2":
    title: Effective date
    treatment: computed
    summary: Changes go in once the third Friday's trading has ended, so they count from the next Monday.
  "5.2.1":
    title: Still in the underlying index
    treatment: computed
    summary: >-
      A constituent keeps its place only while it is in, or about to join, the underlying index. One that the
      securities file no longer lists has left it.
  "5.2.2":
    title: Entry
    treatment: computed
    summary: >-
      Eligible companies are ranked on full market cap, with no allowance for free float. A non-member that
      reaches the entry rank, or does better, comes in.
  "5.2.3":
    title: Exit
    treatment: computed
    summary: A member that has slipped to the exit rank, or further, goes out. One ranked better may stay.
  "5.2.4":
    title: Constant count
    treatment: computed
    summary: >-
      Entries and exits are made to balance. With too many companies, the lowest-ranked earlier members leave;
      with too few, the best-ranked outsiders join.
  "5.2.5":
    title: Too few eligible companies
    treatment: computed
    summary: When too few companies qualify to fill it, the index carries on with those that do, however few.
  "5.3.1":
    title: Company cap
    treatment: computed
    summary: At each review no company, counting all its lines together, may weigh more than the index's cap.
  "5.3.2":
    title: Capping data
    treatment: computed
    summary: >-
      Capping factors and weights combine second-Friday closing prices with the share counts and investability
      that apply once the review is in force.
  "5.3.3":
    title: Corporate actions known in time
    treatment: computed
    summary: >-
      Capping allows for an action that goes ex between the second Friday and the effective date, provided it
      was confirmed by that Friday.
  "5.3.4":
    title: Corporate actions announced late
    treatment: computed
    summary: An action made public after the second Friday leaves the capping factors as they are.
  "5.3.5":
    title: Weights drift
    treatment: computed
    summary: >-
      Factors stay fixed between reviews, so prices can carry a company past the cap. The weights shown for
      before a review include that drift.
  "6.3.1":
    title: Reclassification after the cut-off
    treatment: computed
    summary: >-
      A change of ICB or TRBC code that comes after the cut-off does not cost a member its place at that
      review.
  "6.1.1":
    title: New members of the underlying index
    treatment: computed
    summary: They are considered at the next review, and not before.
  "6.2.1":
    title: Deletion from the underlying index
    treatment: computed
    summary: The line leaves at the same time, and the others share its weight.
  "7.1":
    title: Corporate actions
    treatment: computed
    summary: Price and shares are adjusted on the ex-date.
  "7.2":
    title: Share changes
    treatment: computed
    summary: Share counts are updated between reviews.
  "7.3":
    title: Float changes
    treatment: computed
    summary: Investability is updated between reviews.
  "7.4":
    title: Suspension
    treatment: decision
    summary: A suspended member that is deleted leaves a gap until the next review.
  "7.5.1":
    title: Merger of two members
    treatment: computed
    summary: The combined company stays and the gap is left.
  "7.5.2":
    title: Takeover by a non-member
    treatment: computed
    summary: The member goes, and nothing takes its place.
  "7.5.3":
    title: Split
    treatment: computed
    summary: All the resulting companies stay until the next review.
  "8.1":
    title: Dividends
    treatment: computed
    summary: Total return takes dividends in on their ex-date, and net return after withholding tax.
  "Appendix B":
    title: Hours
    treatment: computed
    summary: The day runs from 08:00 to 18:00 in Hong Kong, on weekdays.
  "Appendix C":
    title: Status during the day
    treatment: computed
    summary: >-
      Both indices are live. Their states are in a guide that we do not have, so those of Asia Top stand in.
