# Clause numbers and thresholds follow the published ground rules; the summaries are ours.
id: cnbc-asia-100
name: CNBC Asia 100
series: CNBC Asia 100
zone: Asia/Hong_Kong
source: FTSE CNBC Asia 100 Index ground rules, v3.5
fedBy: { index: geis }

calendar:
  months: [3, 9]
  cutOff: monday-four-weeks-before
  clauses: { cutOff: "5.1.1", effective: "5.1.1" }

valuation:
  exceptions:
    - { isin: GB0005405286, name: HSBC, country: HK, currency: HKD, clause: "4.1.2" }
  trackerStocks: Appendix A

investability:
  chinaA: { factor: 25%, clause: "5.2.3" } # as in GEIS

screens:
  - screen: underlying-index
    clause: "4.1.1"
    memberClause: "5.2.1"
    index: asia-pacific
  - screen: nationality
    clause: "1.1.1"
    countries: [AU, CN, HK, IN, ID, JP, MY, NZ, PK, PH, SG, KR, TW, TH]

selection:
  count: 100 # companies
  enterAt: 80 # rank by full market cap
  exitAt: 121
  countryScreen:
    enterAbove: 1% # of the index's investable cap
    stayAt: 0.8%
    clauses: { enter: "5.3.1", stay: "5.3.2", admitted: "5.3.3" }
  clauses: { enter: "5.4.2", exit: "5.4.3", count: "5.4.4" }

subIndices:
  clause: "1.3"
  by: [country, industry]

intraday:
  zone: Asia/Hong_Kong # the rules give no hours
  partBelow: 75% # of the cap
  silentMinutes: 5
  limits: { index: 10%, line: 30%, rate: 5%, impact: 0.01% }
  assumed: [zone, partBelow, silentMinutes, limits]
  clauses: { hours: "Appendix C", status: "2.5" }

maintenance:
  removal:
    timing: decided
    clauses:
      {
        delisting: "6.4.1",
        timing: "6.4.1",
        merger: "6.5.1",
        takeover: "6.5.2",
        underlying: "6.4.1",
        vacancy: "5.4.5",
        pending: "5.4.6",
      }
  acquirer: eligible
  fastEntry:
    { method: rank, clause: "6.3.1", within: 80, among: universe, tradingDay: 5, countryClause: "6.3.2" }
  spinOff: { clause: "6.5.3", keeps: rebalance, noticeDays: 2, ineligibleDays: 2 }
  suspension: { clause: "6.6.1" }
  shares: { clause: "6.2", above: 1% }
  float: { clause: "6.1", above: 3% } # percentage points
  clauses: { actions: "6.1", icb: "7.1.1" }

powers:
  - { power: exclude-line, clause: "8.1.1" }
  - { power: exception, clause: "2.7.1" }

cites: { universe: "5.2.1", weights: "5.2.4", determination: "2.7.1" }

# Assumptions, not published rules: the ground rules leave these points open.
assumptions:
  eventDeletions: decided
  countryScreen: trial
  companyCountry: nationality
  sourceInvestability: source

assumedValues:
  maintenance.shares.above: { title: Share change that is taken in each quarter, flags: [] }
  maintenance.float.above: { title: Float change that is taken in each quarter, flags: [] }

clauses:
  "1.1.1":
    title: Countries
    treatment: computed
    summary: Only companies of fourteen Asia Pacific nationalities can be in the index.
  "1.3":
    title: Sub-indices
    treatment: computed
    summary: The members also form fourteen country indices and eleven ICB industry indices.
  "1.4":
    title: Return indices
    treatment: computed
    summary: Levels are published on price, total return and net of tax.
  "2.5":
    title: Status during the day
    treatment: computed
    summary: >-
      A live level is firm, indicative, held or closed. We also mark it part when too little of it has a price, as Asia Top does.
  "2.6":
    title: Changing the rules
    treatment: decision
    summary: The rules are looked at every year, and large changes go out to consultation first.
  "2.7.1":
    title: Exceptions
    treatment: decision
    summary: A departure from the rules binds no later decision.
  "4.1.1":
    title: Underlying index
    treatment: computed
    summary: A line qualifies only while it belongs to the large and mid cap index of Asia Pacific.
  "4.1.2":
    title: HSBC
    treatment: computed
    summary: HSBC qualifies although its nationality is British, and is valued on its Hong Kong line.
  "5.1.1":
    title: Review dates
    treatment: computed
    summary: >-
      Reviews take effect on the Monday after the third Friday of March and September, on data from four weeks
      before that Monday.
  "5.2.1":
    title: Review universe
    treatment: computed
    summary: >-
      Announced changes to the underlying index count already. A member that is leaving it, or that the
      securities file no longer lists, goes.
  "5.2.2":
    title: Ranking
    treatment: computed
    summary: A company's lines are added together, and companies are ordered by full market cap.
  "5.2.3":
    title: Size, liquidity and float
    treatment: input
    summary: >-
      These screens are those of GEIS, so their result arrives with the underlying membership and its
      investability.
  "5.2.4":
    title: Several lines
    treatment: computed
    summary: Each of a company's lines that is in the underlying index is held and weighted by itself.
  "5.3.1":
    title: A country enters
    treatment: computed
    summary: A country with no member qualifies once it would weigh over 1% of the index, by investable cap.
  "5.3.2":
    title: A country leaves
    treatment: computed
    summary: A country with a member stops qualifying when it would weigh under 0.8%.
  "5.3.3":
    title: Companies of a new country
    treatment: computed
    summary: >-
      When a country comes in, so do the companies that gave it its weight. The smallest members make room.
  "5.4.2":
    title: Entry
    treatment: computed
    summary: A non-member at 80th or better among the qualifying countries comes in.
  "5.4.3":
    title: Exit
    treatment: computed
    summary: A member at 121st or worse among the qualifying countries goes out.
  "5.4.4":
    title: Constant count
    treatment: computed
    summary: >-
      With more than 100 companies the lowest earlier members leave; with fewer, the best outsiders join.
  "5.4.5":
    title: No replacement
    treatment: computed
    summary: A member lost between reviews leaves a gap until the next one.
  "5.4.6":
    title: A deletion before a review takes effect
    treatment: computed
    summary: Its place also stays empty until the following review.
  "6.1":
    title: Corporate actions
    treatment: computed
    summary: Price and shares are adjusted on the ex-date.
  "6.2":
    title: Share changes
    treatment: computed
    summary: Share counts are updated between reviews.
  "6.3.1":
    title: Fast entry
    treatment: computed
    summary: >-
      A new All-World line that would rank 80th or better joins after its fifth day, and the smallest member
      leaves.
  "6.3.2":
    title: Fast entry needs a qualifying country
    treatment: computed
    summary: A new issue from a country that fails the screen has to wait.
  "6.3.3":
    title: Other new issues
    treatment: computed
    summary: They are ranked at the next review like any other company.
  "6.4.1":
    title: Removal
    treatment: computed
    summary: A delisted or taken-over member goes, and nothing takes its place.
  "6.5.1":
    title: Merger of two members
    treatment: computed
    summary: The combined company stays and the gap is left.
  "6.5.2":
    title: Takeover by a non-member
    treatment: computed
    summary: The buyer takes the place if it qualifies.
  "6.5.3":
    title: Split
    treatment: computed
    summary: >-
      The resulting companies are ranked with the members, and the smallest leave to bring the count back to
      100.
  "6.6.1":
    title: Suspension
    treatment: decision
    summary: A separate guide governs suspended members.
  "7.1.1":
    title: ICB classification
    treatment: input
    summary: Each line's ICB subsector comes from the securities file.
  "8.1.1":
    title: Unreliable price
    treatment: decision
    summary: The administrator can take out a line whose price cannot be trusted.
  "8.2":
    title: Calculation
    treatment: computed
    summary: Each day's return is the close over the adjusted opening value, chained.
  "Appendix A":
    title: Tracker stocks
    treatment: computed
    summary: >-
      A tracker stock is a company of its own. Its shares are scaled up to the whole business unit, and its
      free float down in step.
  "Appendix C":
    title: Hours
    treatment: computed
    summary: None are fixed. The index is live while any of its exchanges trades.
