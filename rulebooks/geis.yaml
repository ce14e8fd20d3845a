# Clause numbers and thresholds follow the published ground rules; the summaries are ours.
id: geis
name: Global Equity Index Series
extends: series/countries
series: GEIS
zone: Europe/London
source: FTSE Global Equity Index Series ground rules, v13.4

calendar:
  months: [3, 6, 9, 12]
  cutOff: last-business-day
  cutOffMonths: { 3: 12, 6: 4, 9: 6, 12: 10 }
  clauses: { cutOff: "7.2.1", effective: "7.2.1" }

valuation:
  partlyPaid: "7.5"
  everyListedLine: "7.3.2"

investability:
  chinaA: { factor: 25%, clause: Appendix B }

screens:
  - screen: nationality
    clause: "7.3.1"
  - screen: market-section
    clause: Appendix A
    elsewhere: fail
    sections: # with the names by which each is also known; an empty list takes every section
      AE: []
      AT: [Prime Market, Standard Market]
      AU: [Official Market, ASX, ASX Official Market]
      BE: [Regular Market, Euronext Brussels]
      BR: [Official Market, Bovespa, B3]
      CA: [Official Market, TSX, Toronto, Cboe Canada]
      CH: []
      CL: [Official Market, Santiago]
      CN: [Main Board, STAR Board, ChiNext Board]
      CO: [Official Market, BVC]
      CZ: [Prime, Standard]
      DE:
        [
          Regulated Market,
          General Standard,
          Prime Standard,
          Regulated Market (General Standard),
          Regulated Market (Prime Standard),
        ]
      DK: [Large Cap, Mid Cap, Small Cap]
      EG: []
      ES: [Continuous Market, Madrid Floor]
      FI: [Large Cap, Mid Cap, Small Cap]
      FR: [Regular Market, Euronext Paris]
      GB:
        [
          Main Market,
          SETSqx,
          Equity Shares (Commercial Companies),
          Equity Shares (Transition),
          Equity Shares (International Commercial Companies Secondary Listing),
          Closed-ended Investment Funds,
        ]
      GR: [Main Market, General Segment, General Segment (Main Market)]
      HK: [Main Board]
      HU: [Equities Prime, Equities Standard, Equities T, Prime, Standard]
      ID: [Main Board, New Economy Board, Main New Economy Board]
      IE: [Regular Market, Euronext Dublin]
      IL: []
      IN: [Main Board, NSE]
      IS: [Main Market]
      IT: [Euronext Milan, Euronext MIV Milan, Euronext STAR Milan]
      JP: [Prime Market, Standard Market]
      KR: [KOSPI, KOSDAQ]
      KW: [Premier Market, Main Market]
      LU: []
      MX: [Official Market, BMV, BIVA]
      MY: [Main Market]
      NL: [Regular Market, Euronext Amsterdam]
      NO: [Oslo Børs, Oslo Bors, Euronext Expand, Euronext Expand Oslo]
      NZ: [Main Board, NZX]
      PH: [Main Board]
      PL: [Main Market, Parallel Market]
      PT: [Regular Market, Euronext Lisbon]
      QA: [Main Market]
      RO: [Premium, Standard]
      SA: [Main Market]
      SE: [Large Cap, Mid Cap, Small Cap]
      SG: [Main Board, SGX Mainboard]
      TH: [Main Board, Foreign Board, SET]
      TR: [BIST Stars, BIST Main, BIST Sub-Market]
      TW: [Main Board, TWSE, TPEx]
      US:
        [
          NYSE,
          NYSE American,
          Nasdaq,
          Global Select,
          Global Market,
          Capital Market,
          Nasdaq Global Select,
          Nasdaq Global Market,
          Nasdaq Capital Market,
          Cboe,
          Main Board,
        ]
      ZA: [Main Board]
  - screen: security-type
    clause: Appendix B
    allowed: [ordinary, dr]
    also:
      china_a: [CN]
      preferred: [AT, AU, BR, CL, CO, DE, EG, ES, FI, FR, GR, HU, IE, IL, IT, KR, NL, NZ, PT, SE, TH, ZA]
    clauses: { fund: "5.1.1", partnership: "5.1.1", convertible: "5.2.2", loan_stock: "5.2.2" }
  - screen: receipt-only
    clause: "5.2.3"
    except: { CN: [US] } # N shares
  - screen: excluded-subsector
    clause: "5.1.1"
    subsectors:
      "8985": Equity Investment Instruments
      "8995": Non-equity Investment Instruments
      "30204000": Closed End Investments
      "30205000": Open End and Miscellaneous Investment Vehicles
  - screen: voting-rights
    clause: "6.1.1"
    above: 5% # of all the company's votes
  - screen: minimum-free-float
    clause: 6.2 A
    above: 5%
    unlessTimesInclusion: 10
  - screen: foreign-headroom
    clause: 6.2 C
    enter: 20% # of the foreign ownership limit
    reviewBelow: 10%
  - screen: surveillance
    clause: "6.4.1"
    quarterly: true
    segments:
      AE: Second category; category B
      CN: Special treatment
      GR: Under surveillance
      ID: Watchlist Board
      IN: Graded surveillance measure
      KR: Administrative issues
      MY: PN17
      PL: Alert list
      SG: Watch list
      TH: Facing possible delisting
      TR: Watch list
      TW: Altered trading method
  - screen: hfcaa
    clause: "6.5.3"
    memberClause: "6.5.2"
    quarterly: true
    localListings: [HK, SG, CN]
    graceMonths: 3
    noticeDays: 28
    barMonths: 12
  - screen: stock-connect
    clause: "7.4.2"
    quarterly: true
  - screen: re-entry-bar
    clause: "6.4.1"
    reasons:
      surveillance: { months: 12, clause: "6.4.1", asNewIssue: true }
      trading: { months: 12, clause: "6.6.1", asNewIssue: true }
  - screen: trading-days
    clause: "6.6.1"
    missed: 60 # trading days in a year
    sundayMarkets: [EG, IL, KW, QA, SA]
  - screen: liquidity
    clause: "6.3.1"
    test: at-least
    of: free-float
    enter: 0.05% # median daily turnover in a month
    stay: 0.04%
    micro: { enter: 0.025%, stay: 0.02% }
    months: { enter: 10, stay: 8 } # of twelve
    minimumDays: 5
    minimumRecord: { months: 3 }
    highPrice: { clause: "6.3.2", priceAbove: 20000, investableCapAbove: 200bn } # US dollars
  - screen: depositary-receipt
    clause: "5.2.3"

selection:
  segments:
    # The levels are fractions of the investable cap of the region's small members.
    regions:
      - id: asia-pacific-ex
        name: Asia Pacific ex China ex Japan
        countries: [AU, HK, ID, IN, KR, MY, NZ, PH, SG, TH, TW]
        months: &semi-annual [3, 9]
        newIssueMonths: &quarterly [6, 12]
        inclusion: 0.05%
        exclusion: 0.01%
      - id: china
        name: China
        countries: [CN]
        months: *semi-annual
        newIssueMonths: *quarterly
        inclusion: 0.1%
        exclusion: 0.02%
      - id: japan
        name: Japan
        countries: [JP]
        months: *semi-annual
        newIssueMonths: *quarterly
        inclusion: 0.05%
        exclusion: 0.01%
      - id: developed-europe
        name: Developed Europe
        countries: [AT, BE, CH, DE, DK, ES, FI, FR, GB, IE, IT, LU, NL, NO, PL, PT, SE]
        months: *semi-annual
        newIssueMonths: *quarterly
        inclusion: 0.02%
        exclusion: 0.005%
      - id: emerging-europe
        name: Emerging Europe
        countries: [CZ, GR, HU, IS, RO, TR]
        months: *semi-annual
        newIssueMonths: *quarterly
        inclusion: 1%
        exclusion: 0.2%
      - id: middle-east-africa
        name: Middle East and Africa
        countries: [AE, EG, IL, KW, QA, SA, ZA]
        months: *semi-annual
        newIssueMonths: *quarterly
        inclusion: 0.5%
        exclusion: 0.2%
      - id: latin-america
        name: Latin America
        countries: [BR, CL, CO, MX]
        months: *semi-annual
        newIssueMonths: *quarterly
        inclusion: 0.5%
        exclusion: 0.2%
      - id: north-america
        name: North America
        countries: [CA, US]
        months: *semi-annual
        newIssueMonths: *quarterly
        inclusion: 0.02%
        exclusion: 0.005%
    rankingCap: 10% # of the region's full market cap
    indexUniverse: 98%
    large: { enter: 68%, stay: 72% } # of the index universe
    mid: { enter: 86%, stay: 92% }
    small: { enter: 98%, stay: 101% }
    minimumWeight: 0.04%
    floors: { inclusion: 150m, exclusion: 30m } # US dollars of investable cap
    micro: { enterAbove: 25m, stayAt: 20m, beyond: 92% }
    sectionLimits:
      GB: { SETSqx: [micro] }
      TR: { BIST Stars: [large, mid, small], BIST Main: [small, micro] }
    fastEntry: { fullCap: 1.5, investableCap: 0.5 }
    clauses:
      ranking: "7.6.1"
      rankingCap: "7.3.4"
      levels: "7.6.2"
      enter: "7.6.3"
      stay: "7.6.4"
      schedule: "7.1.1"
      newIssues: 8.1.3 B
      sections: Appendix A
      fastEntry: "8.1.1"

subIndices:
  clause: "1.1.1"
  named:
    - { id: all-world, name: All-World, segments: [large, mid] }
    - { id: world, name: World, segments: [large, mid], statuses: [developed, advanced-emerging] }
    - { id: all-cap, name: Global All Cap, segments: [large, mid, small] }
    - { id: small-cap, name: Global Small Cap, segments: [small] }
    - { id: micro-cap, name: Global Micro Cap, segments: [micro] }
    - { id: small-micro, name: Global Small/Micro, segments: [small, micro] }
    - { id: total-cap, name: Global Total Cap }
    - {
        id: asia-pacific,
        name: Asia Pacific,
        segments: [large, mid],
        regions: [asia-pacific-ex, china, japan],
      }
  by: [region, status, country, industry]

cites: { universe: "7.3.1", weights: "6.2 B", determination: "2.3.2" }

intraday:
  zone: Europe/London
  hours: { open: "00:30", close: "21:10" } # those of the Global All-Cap
  partBelow: 75% # of the cap
  silentMinutes: 5
  limits: { index: 10%, line: 30%, rate: 5%, impact: 0.01% }
  assumed: [partBelow, silentMinutes, limits]
  clauses: { hours: "Appendix C", status: "Appendix H" }

maintenance:
  removal:
    timing: decided
    clauses:
      { delisting: "9.6", timing: "9.6", merger: "9.6", takeover: "9.6", underlying: "9.6", vacancy: "9.6" }
  acquirer: never
  fastEntry:
    method: levels
    clause: 8.1.3 A
    tradingDay: 5
    clauses: { levels: "8.1.1", offering: 8.1.3 F, demutualisation: 8.1.3 D, chinaA: 8.1.3 B }
  spinOff: { clause: "9.4", keeps: eligible, retestMonths: 3 }
  suspension: { clause: "9.5" }
  shares: { clause: "9.2.1", above: 1% }
  float: { clause: "9.3.1", above: 3% } # percentage points
  clauses: { actions: "9.1", icb: "11.1.1", sanctions: "3.7", stockConnect: "9.7" }

powers:
  - { power: hold-back, clause: "6.4.1", postponeClause: "6.4.2" }
  - { power: determination, clause: "2.3.2" }

appeals: { clause: "3.4", minimumUsers: 10 }
reclassification: { clause: "4.2", noticeMonths: 6 }

# Assumptions, not published rules: the ground rules leave these points open, or give them to guides that we
# do not have.
assumptions:
  eventDeletions: decided
  cumulativePosition: through-itself
  regionalLevels: members-before
  microExit: mirror-of-entry
  liquidityWindow: to-cut-off-month
  countedDays: leave-out
  missingVolume: zero
  shortRecord: round-up
  newIssue: to-cut-off

assumedValues:
  maintenance.shares.above: { title: Share change that is taken in each quarter, flags: [] }
  maintenance.float.above: { title: Float change that is taken in each quarter, flags: [] }
  screens.liquidity.enter: { title: Liquidity needed of a non-member, flags: [liquidity] }
  screens.liquidity.stay: { title: Liquidity needed of a member, flags: [liquidity] }
  screens.liquidity.micro.enter: { title: Liquidity needed to enter micro, flags: [micro-liquidity] }
  screens.liquidity.micro.stay: { title: Liquidity needed to stay in micro, flags: [micro-liquidity] }
  screens.foreign-headroom.enter:
    { title: Foreign headroom needed of a non-member, flags: [foreign-headroom] }
  screens.foreign-headroom.reviewBelow:
    { title: Foreign headroom at which a member needs a decision, flags: [foreign-headroom] }

clauses:
  "1.1.1":
    title: The family of indices
    treatment: computed
    summary: Size segments combine into All-World, World, All Cap, Small, Micro, Small/Micro and Total Cap.
  "1.1.2":
    title: Cuts and variants
    treatment: computed
    summary: >-
      Any of them can be cut by region, country, market status or ICB, with exclusions and a cap on request.
  "2.3.1":
    title: Changing the rules
    treatment: decision
    summary: The rules are looked at every year, and large changes go out to consultation first.
  "2.3.2":
    title: Where the rules are silent
    treatment: decision
    summary: The administrator decides on principle and tells the market. That sets no precedent.
  "3.4":
    title: Appeals
    treatment: decision
    summary: A company, its adviser, a national body or ten users from different firms can appeal.
  "3.7":
    title: Sanctions
    treatment: decision
    summary: A line that may no longer be traded or held is deleted.
  "4.1.1":
    title: Country classification
    treatment: input
    summary: Each country is developed, advanced emerging or secondary emerging, as this rulebook lists.
  "4.2":
    title: Reclassifying a country
    treatment: decision
    summary: A country goes on a watch list first, and a change normally gets six months' notice.
  "5.1.1":
    title: Kinds of company
    treatment: computed
    summary: Investment vehicles, partnerships and their like do not qualify.
  "5.2.2":
    title: Convertibles and loan stock
    treatment: computed
    summary: Neither qualifies before conversion.
  "5.2.3":
    title: Depositary receipts
    treatment: computed
    summary: >-
      A liquid receipt in a similar time zone stands in for illiquid shares. A company with receipts alone
      does not qualify, unless they are Chinese N shares.
  "6.1.1":
    title: Voting rights
    treatment: computed
    summary: A company of developed nationality needs more than 5% of its votes in public hands.
  "6.1.2":
    title: Counting votes
    treatment: computed
    summary: The votes of freely floating shares are divided by those of all shares, unlisted ones included.
  "6.2 A":
    title: Minimum free float
    treatment: computed
    summary: >-
      A float of 5% or less does not qualify, unless the investable cap is over ten times the region's
      inclusion level.
  "6.2 B":
    title: Foreign ownership limit
    treatment: computed
    summary: Lines are weighted by the lower of their free float and any limit on foreign holdings.
  "6.2 C":
    title: Foreign headroom
    treatment: computed
    summary: >-
      Headroom is the part of the limit that foreigners have not yet used. A separate guide sets how much is
      needed, so our figures are assumptions.
  "6.3.1":
    title: Liquidity
    treatment: computed
    summary: >-
      Each line's monthly median volume is tested in March and September. A separate guide sets the
      thresholds, so ours are assumptions.
  "6.3.2":
    title: Very high price
    treatment: computed
    summary: >-
      An illiquid All Cap member stays if it costs over USD 20,000 a share or is worth over USD 200bn, and
      converts freely into a line that qualifies.
  "6.4.1":
    title: Surveillance
    treatment: computed
    summary: >-
      A line on a named watch list cannot join, and a member on one leaves at the next quarter. It must then
      wait twelve months and is tested as a new issue.
  "6.4.2":
    title: Postponed changes
    treatment: decision
    summary: Some kinds of surveillance put off a planned change until they end.
  "6.5.2":
    title: HFCAA, with a local listing
    treatment: computed
    summary: >-
      A US line on the SEC's conclusive list is switched to its local line after four weeks' notice. The local
      line needs no liquidity test.
  "6.5.3":
    title: HFCAA, with none
    treatment: computed
    summary: >-
      The member keeps its segment for three months, or until an announced local listing trades, and then
      leaves. A listed line cannot join until a year after it is cleared.
  "6.6.1":
    title: Days without trading
    treatment: computed
    summary: >-
      A line that missed sixty trading days in the past year, or the same share of a shorter life, does not
      qualify. One deleted for this waits twelve months.
  "7.1.1":
    title: Regions
    treatment: computed
    summary: Countries are ranked in eight regions, each fully reviewed in March and September.
  "7.2.1":
    title: Review dates
    treatment: computed
    summary: >-
      Data is that of the last business day of December and June, or for the quarterly reviews April and
      October. Changes count from the Monday after the third Friday.
  "7.3.1":
    title: Regional universe
    treatment: computed
    summary: It holds every company of the region's nationalities that has a qualifying market and class.
  "7.3.2":
    title: Full market cap
    treatment: computed
    summary: All of a company's listed equity counts, even a line that cannot be held.
  "7.3.4":
    title: Ranking cap
    treatment: computed
    summary: For ranking, no company counts for more than 10% of its region's uncapped total.
  "7.3.5":
    title: One band for a company
    treatment: computed
    summary: Large, mid and small go to the company as a whole.
  "7.3.6":
    title: Index universe
    treatment: computed
    summary: It is the top 98% of the region. Positions are measured against it, so they run past 100%.
  "7.4.2":
    title: Stock Connect
    treatment: computed
    summary: >-
      An A share is held only while it can be bought through Northbound Stock Connect, as it stood on the
      Thursday four weeks before the third Friday.
  "7.5":
    title: Several lines
    treatment: computed
    summary: >-
      Each line must pass the screens by itself. Fixed calls on a partly paid line are added to its price.
  "7.6.1":
    title: Buffers
    treatment: computed
    summary: >-
      Large is entered within 68% and kept within 72%; mid 86% and 92%; small 98% and 101%. In June and
      December the last levels are moved with the region's index.
  "7.6.2":
    title: Inclusion and exclusion levels
    treatment: computed
    summary: They are set shares of the region's small cap index, and never less than USD 150m and USD 30m.
  "7.6.3":
    title: Entering
    treatment: computed
    summary: >-
      A newcomer takes the band that it ranks in if it is above the inclusion level. Large and mid also need
      0.04% of the region's All-World. Smaller lines above USD 25m go to micro.
  "7.6.4":
    title: Staying and moving
    treatment: computed
    summary: >-
      A member moves up at the entry lines and down at the exit lines, and drops out below the exclusion
      level. A micro member leaves under USD 20m.
  "8.1.1":
    title: Fast-entry levels
    treatment: computed
    summary: >-
      They are 1.5 times, for full cap, and half, for investable cap, the size of the smallest company within
      86%.
  "8.1.2":
    title: Adjusting those levels
    treatment: computed
    summary: They are moved with the region's All Cap index before they are published.
  "8.1.3 A":
    title: Fast entry
    treatment: computed
    summary: A new issue above both levels joins after its fifth day, on the shares offered.
  "8.1.3 B":
    title: New issues in June and December
    treatment: computed
    summary: >-
      A line that has listed since the last full review can join then, on the entry rules and with three
      months of trading.
  "8.1.3 C":
    title: Acquisition companies
    treatment: input
    summary: Give the day from which one counts as a new issue as its listing date.
  "8.1.3 D":
    title: Demutualisation
    treatment: computed
    summary: Its entry is put off for a month.
  "8.1.3 E":
    title: Newly qualifying lines
    treatment: computed
    summary: An older line that moves to a qualifying market waits for March or September.
  "8.1.3 F":
    title: Kinds of offering that wait
    treatment: computed
    summary: Variable, best-effort and direct listings cannot be fast entrants.
  "8.1.3 G":
    title: Their disclosure
    treatment: input
    summary: They are considered once their holders are known. Until then, leave the line's free float blank.
  "9.1":
    title: Corporate actions
    treatment: computed
    summary: Price and shares are adjusted on the ex-date.
  "9.2.1":
    title: Share changes
    treatment: computed
    summary: Share counts are updated between reviews.
  "9.3.1":
    title: Float changes
    treatment: computed
    summary: Free float is updated between reviews.
  "9.4":
    title: Spin-offs
    treatment: computed
    summary: The new company stays in its parent's indices until the next review.
  "9.5":
    title: Suspension
    treatment: decision
    summary: A separate guide governs suspended members.
  "9.6":
    title: Takeovers
    treatment: decision
    summary: A separate guide governs takeovers and mergers.
  "9.7":
    title: Leaving Stock Connect
    treatment: computed
    summary: An A share is deleted on the day that it leaves the list.
  "10.1":
    title: Dividends
    treatment: computed
    summary: Total return takes dividends in on their ex-date, and net return after withholding tax.
  "11.1.1":
    title: ICB classification
    treatment: input
    summary: Each line's ICB subsector comes from the securities file.
  "12.3.2":
    title: Calculation
    treatment: computed
    summary: Each day's return is the close over the adjusted opening value, chained.
  "Appendix A":
    title: Markets
    treatment: computed
    summary: >-
      A line must trade on a named section of a named exchange. Some sections admit only some size segments.
  "Appendix B":
    title: Classes of security
    treatment: computed
    summary: >-
      Ordinary shares qualify everywhere and preferred shares in some countries. A shares are held at a
      quarter of their investability.
  "Appendix C":
    title: Hours
    treatment: computed
    summary: >-
      The global index is live from 00:30 to 21:10 UK time, on weekdays. Regional indices with hours of their own are not calculated during the day here.
  "Appendix H":
    title: Status during the day
    treatment: computed
    summary: The states of a live level are in a guide that we do not have, so those of Asia Top stand in.
