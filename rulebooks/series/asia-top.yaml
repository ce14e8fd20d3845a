# What Asia Top and Asia Top Capped share. Clause numbers and thresholds follow the published ground rules;
# the summaries are ours.
id: series/asia-top
extends: series/countries
series: Asia Top
zone: Asia/Hong_Kong
source: FTSE Asia Top Index ground rules, 2012
fedBy: { index: geis }

calendar:
  months: [3, 9]
  cutOff: last-business-day # of the month before
  capping: third-friday
  clauses: { cutOff: "6.1.1", effective: "6.1.1" }

valuation:
  exceptions:
    - { isin: GB0005405286, name: HSBC, country: HK, currency: HKD, clause: "4.2" }
  partlyPaid: "4.5"

investability:
  holders:
    clause: "5.1.1"
    restricted: [government, director, employee_plan, public_company, strategic]
    restrictedIfLarge: [sovereign_fund, founder, private_company, individual]
    largeAt: 10% # of the line's shares
    releasedBelow: 7%
  bands:
    wholePercentTo: 15% # free float
    tops: [20%, 30%, 40%, 50%, 75%, 100%]
    margin: 5% # percentage points
    clauses: { band: "5.1.3", margin: "5.1.6", limit: "5.1.7" }

screens:
  - screen: underlying-index
    clause: "4.1"
    memberClause: "6.3.2"
    index: all-world
  - screen: nationality
    clause: "4.2"
    countries: [CN, HK, ID, IN, MY, PH, SG, KR, TW, TH]
  - screen: security-type
    clause: "4.7"
    allowed: [ordinary, preferred, china_a, dr, partnership]
    clauses: { convertible: "4.6", loan_stock: "4.6" }
  - screen: excluded-subsector
    clause: "5.4"
    subsectors:
      "8985": Equity Investment Instruments
      "8995": Non-equity Investment Instruments
      "30204000": Closed End Investments
      "30205000": Open End and Miscellaneous Investment Vehicles
  - screen: minimum-free-float
    clause: "5.1.3"
    above: 5%
  - screen: re-entry-bar
    clause: "7.1.3"
    reasons:
      any: { months: 6, clause: "7.1.3" }
  - screen: liquidity
    clause: "5.5(c)"
    memberClause: "5.5(d)"
    newIssueClause: "5.5(e)"
    test: at-least
    of: investability
    enter: 0.05% # median daily turnover in a month
    stay: 0.04%
    months: { enter: 10, stay: 8 } # of twelve
    minimumDays: 5
    minimumRecord: { months: 3 }
  - screen: depositary-receipt
    clause: "5.5(f)"
    keptUntilOvertaken: true

selection:
  count: 30 # companies
  enterAt: 20 # rank by full market cap
  exitAt: 41
  reserve: { count: 5, clause: "6.5.1" }
  clauses: { enter: "6.3.3", exit: "6.3.4", count: "6.3.5" }

intraday:
  zone: UTC
  hours: { open: "00:00", close: "10:00" } # Appendix A
  notOn: ["01-01"] # 2.3
  partBelow: 75% # of the cap
  silentMinutes: 5
  limits: { index: 10%, line: 30%, rate: 5%, impact: 0.01% }
  assumed: [silentMinutes, limits]
  clauses: { hours: "2.2", status: "2.1" }

maintenance:
  removal:
    timing: announcement
    acceptance: 85%
    clauses:
      {
        delisting: "7.1.1",
        timing: "7.1.2",
        merger: "7.2.1",
        takeover: "7.2.2",
        underlying: "7.1.1",
        vacancy: "7.1.1",
        pending: "6.5.3",
      }
  replacement: { rankedDaysBefore: 2, refillAt: 2, refillBy: 3, refillClause: "6.5.2" } # business days; companies
  acquirer: outranks-reserve
  fastEntry:
    {
      method: rank,
      clause: "7.3.1",
      within: 20,
      among: members,
      tradingDay: 1,
      optional: true,
      recapClause: "7.3.5",
    }
  spinOff: { clause: "7.2.3", keeps: rebalance }
  suspension:
    clause: "7.4.1"
    limit: { days: 10, clause: "7.4.2" } # business days
    rankedDaysBefore: 1
    reinstateClause: "7.5.1"
  shares:
    clause: "8.1"
    above: 1%
    atReview: true
    large: { atLeast: 10%, value: 2bn, noticeDays: 4, clause: "8.3" } # US dollars; business days
  float: { clause: "5.1.5" }
  clauses: { actions: "8.2", icb: "9.2" }

powers:
  - { power: move-liquidity, clause: "5.5(g)", direction: either, scope: region, atMost: 0.01% }
  - { power: exclude-line, clause: "5.5(a)" }
  - { power: include-significant, clause: "6.3.2" }
  - { power: share-exception, clause: "8.4" }

cites: { universe: "6.3.2", weights: "4.4", determination: "3.1.1" }

# Assumptions, not published rules: the ground rules leave these points open.
assumptions:
  joinedLines: by-company
  liquidityWindow: last-calendar-year
  countedDays: leave-out
  missingVolume: zero
  shortRecord: round-up
  newIssue: to-cut-off
  receiptLiquidity: turnover

clauses:
  "1.5":
    title: Return indices
    treatment: computed
    summary: Levels are published on price and on total return.
  "1.6":
    title: Two indices, one membership
    treatment: computed
    summary: The capped and uncapped indices hold the same lines, so one review decides both.
  "2.1":
    title: Status during the day
    treatment: computed
    summary: >-
      A live level is firm, part (under 75% of the cap has a price), indicative (its prices are in doubt), held (it has passed a set limit) or closed.
  "2.2":
    title: Hours
    treatment: computed
    summary: The day runs from 00:00 to 10:00 GMT.
  "2.3":
    title: Holidays
    treatment: computed
    summary: One trading market is enough for a calculation, but there is none on 1 January.
  "3.1.1":
    title: Approving changes
    treatment: decision
    summary: >-
      The administrator runs the review and approves its changes. The rules name no other way to settle a case
      that they do not cover.
  "4.1":
    title: Underlying index
    treatment: computed
    summary: >-
      A company qualifies only while it is in the All-World index. Its lines are added together for ranking.
  "4.2":
    title: Markets and HSBC
    treatment: computed
    summary: Ten Asian nationalities qualify. So does HSBC, valued on its Hong Kong line.
  "4.3":
    title: Thirty companies
    treatment: computed
    summary: A new index takes the thirty largest qualifying companies.
  "4.4":
    title: Lines
    treatment: computed
    summary: Each qualifying line of a member is held and weighted by itself.
  "4.5":
    title: Partly paid shares
    treatment: computed
    summary: Calls that are already fixed are added to the price. Rule 5.2 says the same.
  "4.6":
    title: Convertibles and loan stock
    treatment: computed
    summary: Neither qualifies before conversion. Rule 5.3 says the same.
  "4.7":
    title: Funds
    treatment: computed
    summary: Exchange traded funds, unit trusts and their like do not qualify.
  "5.1.1":
    title: Restricted holdings
    treatment: computed
    summary: >-
      Stakes of states, managers, staff plans, listed companies, strategic and locked-in holders are not free
      float. Nor are those of sovereign funds, founders and private holders from 10%, until they drop under
      7%.
  "5.1.2":
    title: Holdings that are free float
    treatment: computed
    summary: Portfolio investors, nominees, investment companies and exchange traded funds count as free.
  "5.1.3":
    title: Float bands
    treatment: computed
    summary: >-
      A float of 5% or less does not qualify. Up to 15% it is rounded up to a whole per cent, and beyond that
      up to 20, 30, 40, 50, 75 or 100%.
  "5.1.4":
    title: Float data
    treatment: input
    summary: Free float comes from the securities file, or from a file of holders.
  "5.1.5":
    title: Float changes between reviews
    treatment: computed
    summary: New information or a corporate event changes a member's float at once.
  "5.1.6":
    title: Five-point rule
    treatment: computed
    summary: >-
      A member changes to the next band only when its float is more than five points into it. A longer move,
      or one across 15%, is made at once.
  "5.1.7":
    title: Foreign ownership limit
    treatment: computed
    summary: A limit that is lower than the actual float is used exactly, with no band.
  "5.4":
    title: Investment companies
    treatment: computed
    summary: >-
      Two ICB subsectors of investment vehicles do not qualify, under their old codes or their new ones.
  "5.5(a)":
    title: Unreliable price
    treatment: decision
    summary: The administrator can leave out a line whose price cannot be trusted.
  "5.5(b)":
    title: Median trading
    treatment: computed
    summary: Each month is judged by its middle day, and days without trades count.
  "5.5(c)":
    title: Liquidity of a non-member
    treatment: computed
    summary: It must turn over 0.05% or more of its investable shares in ten months of twelve.
  "5.5(d)":
    title: Liquidity of a member
    treatment: computed
    summary: It must turn over 0.04% or more of its investable shares in eight months of twelve.
  "5.5(e)":
    title: Liquidity of a new issue
    treatment: computed
    summary: It needs three months of trading, and 0.05% or more in every month since it listed.
  "5.5(f)":
    title: Depositary receipts
    treatment: computed
    summary: >-
      A liquid receipt in the same time zone stands in for illiquid shares. It stays until it fails, or until
      the shares pass and are the more liquid.
  "5.5(g)":
    title: Moving the thresholds
    treatment: decision
    summary: >-
      The administrator can shift the liquidity thresholds by 0.01 points at most, and only for the whole
      region.
  "5.5(h)":
    title: One test a year
    treatment: computed
    summary: Liquidity is tested in March, and that result serves in September.
  "6.1.1":
    title: Review dates
    treatment: computed
    summary: >-
      Data is that of the last business day of February and August. Changes count from the trading day after
      the third Friday of the next month.
  "6.2.1":
    title: Ranking
    treatment: computed
    summary: Qualifying companies are ordered by full market cap, with no allowance for float.
  "6.3.2":
    title: Still in the underlying index
    treatment: computed
    summary: >-
      A member must be in the All-World index, or about to join it. The committee can make an exception for a
      significant company.
  "6.3.3":
    title: Entry
    treatment: computed
    summary: A non-member at 20th or better comes in.
  "6.3.4":
    title: Exit
    treatment: computed
    summary: A member at 41st or worse goes out.
  "6.3.5":
    title: Constant count
    treatment: computed
    summary: >-
      With more than thirty companies the lowest earlier members leave; with fewer, the best outsiders join.
  "6.5.1":
    title: Reserve list
    treatment: computed
    summary: The five best-ranked non-members are published as replacements.
  "6.5.2":
    title: Refilling the reserve list
    treatment: computed
    summary: When two names are left, the next three are added.
  "6.5.3":
    title: A deletion before a review takes effect
    treatment: computed
    summary: The replacement comes from the new reserve list.
  "6.6.1":
    title: Company cap
    treatment: computed
    summary: At a review no company in the capped index may weigh more than 10%. Weights then drift.
  "6.6.2":
    title: Capping data
    treatment: computed
    summary: Capping uses the prices, shares and float at the close of the third Friday.
  "7.1.1":
    title: Removal
    treatment: computed
    summary: >-
      A member that is delisted or taken over is replaced by the largest company on the reserve list, ranked
      two days before.
  "7.1.2":
    title: Timing of a takeover
    treatment: computed
    summary: The target leaves once acceptances reach 85%.
  "7.1.3":
    title: Six months out
    treatment: computed
    summary: >-
      A company removed between reviews cannot return at a review that takes effect less than six months
      later.
  "7.2.1":
    title: Merger of two members
    treatment: computed
    summary: The combined company stays, and the reserve list fills the gap.
  "7.2.2":
    title: Takeover by a non-member
    treatment: computed
    summary: The buyer takes the place only if it is larger than every reserve.
  "7.2.3":
    title: Split
    treatment: computed
    summary: The resulting companies are ranked with the members, and the smallest leave.
  "7.3.1":
    title: Fast entry
    treatment: computed
    summary: >-
      An All-World fast entrant that would rank 20th or better joins after its first day, and the smallest
      member leaves.
  "7.3.2":
    title: Other new issues
    treatment: computed
    summary: They are ranked at the next review, and can go on the reserve list.
  "7.3.5":
    title: Capping a fast entrant
    treatment: computed
    summary: If it would weigh more than 10%, the index is capped again.
  "7.4.1":
    title: Suspension
    treatment: computed
    summary: A suspended member can stay for ten business days at its last price, or be replaced sooner.
  "7.4.2":
    title: Long suspension
    treatment: computed
    summary: On the eleventh day it normally leaves, at its last price or at zero.
  "7.5.1":
    title: Relisting
    treatment: computed
    summary: >-
      A company removed while suspended returns, at its removal price, if it is larger than the smallest
      member.
  "8.1":
    title: Quarterly share changes
    treatment: computed
    summary: Shares are updated each quarter once they have moved by more than 1%.
  "8.2":
    title: Share changes with an action
    treatment: computed
    summary: They are made together with the corporate action.
  "8.3":
    title: Large share changes
    treatment: computed
    summary: A change of 10%, or of USD 2bn, is made between quarters with four days' notice.
  "8.4":
    title: Exceptions for share changes
    treatment: decision
    summary: The chair agrees them, and users are told beforehand.
  "9.1.1":
    title: ICB classification
    treatment: input
    summary: Each line's ICB subsector comes from the securities file.
  "9.2":
    title: Changes of classification
    treatment: computed
    summary: They take effect with the event that caused them, or else quarterly.
  "10.3.1":
    title: Calculation
    treatment: computed
    summary: The level is the members' weighted market cap over a divisor.
