# What the ASEAN indices share. Clause numbers and thresholds follow the published ground rules; the summaries
# are ours.
id: series/asean
extends: series/countries
series: ASEAN
zone: Asia/Hong_Kong
source: FTSE ASEAN Index Series ground rules, v3.2
place: listing

calendar:
  months: [3, 6, 9, 12]
  cutOff: monday-four-weeks-before
  clauses: { cutOff: "5.1.2", effective: "5.1.2" }

valuation:
  duplicateListings: "5.2.3"

investability:
  ignoreForeignLimits: "4.2.2"
  floatDecimals: 12 # 4.2.3

screens:
  - screen: listing-country
    clause: "4.1.2"
    countries: [ID, MY, PH, SG, TH, VN]

intraday:
  zone: Asia/Hong_Kong
  hours: { open: "09:00", close: "17:45" }
  partBelow: 75% # of the cap
  silentMinutes: 5
  limits: { index: 10%, line: 30%, rate: 5%, impact: 0.01% }
  assumed: [partBelow, silentMinutes, limits]
  clauses: { hours: "Appendix A", status: "2.1.4" }

maintenance:
  removal:
    timing: decided
    clauses:
      {
        delisting: "6.2.1",
        timing: "6.2.1",
        merger: "7.3.1",
        takeover: "7.3.2",
        underlying: "6.2.3",
        vacancy: "6.2.1",
      }
  acquirer: eligible
  fastEntry: { method: with, clause: "6.1.1", index: asean-all-share }
  spinOff: { clause: "7.3.3", keeps: as-underlying }
  suspension: { clause: "7.4" }
  shares: { clause: "7.1", above: 1% }
  float: { clause: "7.2.1", above: 3% } # percentage points
  clauses: { actions: "7.1", icb: "8.1.1" }

powers:
  - { power: determination, clause: "2.4.2" }

appeals: { clause: "3.3", minimumUsers: 10 }

cites: { universe: "6.2.1", weights: "4.2.1", determination: "2.4.2" }

assumedValues:
  maintenance.shares.above: { title: Share change that is taken in each quarter, flags: [] }
  maintenance.float.above: { title: Float change that is taken in each quarter, flags: [] }

clauses:
  "1.3.1":
    title: All-Share
    treatment: computed
    summary: The All-Share index joins the indices of six countries.
  "1.3.2":
    title: Shariah index
    treatment: computed
    summary: It holds the All-Share members that are Shariah compliant.
  "1.3.3":
    title: Sector indices
    treatment: computed
    summary: The All-Share is also cut by ICB industry, supersector and sector.
  "1.3.4":
    title: ASEAN 40
    treatment: computed
    summary: >-
      Its own rules are not in this document. We assume the forty largest All-Share companies outside Vietnam,
      with a rank buffer, reviewed in March.
  "1.3.5":
    title: Stars
    treatment: computed
    summary: >-
      It holds thirty companies from each country, Vietnam's being fifteen from each of its two exchanges.
  "1.3.6":
    title: Ex Developed
    treatment: computed
    summary: It is the All-Share without Singapore.
  "1.3.7":
    title: Local rules
    treatment: not-covered
    summary: >-
      The Malaysian, Singaporean and Thai series have rules of their own that come first. We do not have them,
      so this document governs all six countries.
  "2.1.4":
    title: Status during the day
    treatment: computed
    summary: >-
      A live level is firm, indicative or held. We also mark it part when too little of it has a price, as Asia Top does.
  "2.4.1":
    title: Changing the rules
    treatment: decision
    summary: The rules are looked at every year, and large changes go out to consultation first.
  "2.4.2":
    title: Where the rules are silent
    treatment: decision
    summary: The administrator decides on principle and tells the market. That sets no precedent.
  "3.3":
    title: Appeals
    treatment: decision
    summary: A company, its adviser, a national body or ten users from different firms can appeal.
  "4.1.1":
    title: Kinds of security
    treatment: computed
    summary: Ordinary shares qualify, and in Singapore so do depositary receipts.
  "4.1.2":
    title: Markets
    treatment: computed
    summary: A line must be listed on one of the named boards of the six countries.
  "4.1.3":
    title: Preference shares
    treatment: computed
    summary: They qualify. Convertibles and loan stock do not.
  "4.1.4":
    title: Investment companies
    treatment: computed
    summary: >-
      Two ICB subsectors of investment vehicles do not qualify, under their old codes or their new ones.
  "4.1.5":
    title: Each country's schedule
    treatment: computed
    summary: >-
      Indonesia, the Philippines, Singapore and Vietnam are reviewed in March and September; Malaysia and
      Thailand in June and December. A country that is not due stays as it is.
  "4.1.6":
    title: Coverage
    treatment: computed
    summary: A new index takes the companies that make up the top 98% of each country.
  "4.1.7":
    title: Stars need pass no screen
    treatment: computed
    summary: An exchange can choose a company that the All-Share would not take.
  "4.1.8":
    title: Surveillance
    treatment: computed
    summary: >-
      A line on a named watch list cannot join, and a member on one leaves at the next quarter. It must then
      wait twelve months and is tested as a new issue.
  "4.1.9":
    title: Surveillance after the announcement
    treatment: decision
    summary: A planned change to such a line can be held back, case by case.
  "4.2.1":
    title: Weights
    treatment: computed
    summary: Lines are weighted by their free float market cap.
  "4.2.2":
    title: No foreign limits
    treatment: computed
    summary: Foreign ownership limits do not reduce a weight.
  "4.2.3":
    title: Minimum free float
    treatment: computed
    summary: A line needs more than 15%, or in Vietnam more than 5%, taken to twelve decimal places.
  "4.3.1":
    title: Voting rights
    treatment: computed
    summary: A company of developed nationality needs more than 5% of its votes in public hands.
  "4.3.3":
    title: Counting votes
    treatment: computed
    summary: The votes of freely floating shares are divided by those of all shares, unlisted ones included.
  "4.4.1":
    title: Median trading
    treatment: computed
    summary: >-
      Each month is judged by its middle day's volume against free float shares. Days without trades count. A
      month needs five days, and a short record is judged in proportion.
  "4.4.2":
    title: Liquidity thresholds
    treatment: computed
    summary: Indonesia, the Philippines and Vietnam have thresholds half as high as those of the other three.
  "4.4.3":
    title: Liquidity of a non-member
    treatment: computed
    summary: It must beat its country's higher threshold in ten months of twelve.
  "4.4.4":
    title: Liquidity of a member
    treatment: computed
    summary: It must beat its country's lower threshold in eight months of twelve.
  "4.4.5":
    title: Suspension
    treatment: computed
    summary: Suspended days are left out of the test.
  "4.4.6":
    title: Illiquid everywhere
    treatment: computed
    summary: A line that fails on liquidity is out of the indices derived from the All-Share too.
  "4.4.7":
    title: Lowering the thresholds
    treatment: decision
    summary: >-
      When trading is very thin the administrator can lower them, never for one line, after two weeks' public
      notice.
  "4.4.8":
    title: Liquidity of a new issue
    treatment: computed
    summary: It needs twenty trading days, and must beat the higher threshold in every month.
  "4.4.9":
    title: A move of exchange
    treatment: computed
    summary: Trading on the old and the new exchange is joined, and the days between are left out.
  "5.1.2":
    title: Review dates
    treatment: computed
    summary: >-
      Reviews take effect on the Monday after the third Friday, on data from four weeks before that Monday.
  "5.1.3":
    title: Ranking
    treatment: computed
    summary: Companies are ordered by full market cap within each country.
  "5.1.4":
    title: Buffers
    treatment: computed
    summary: >-
      A non-member enters within the top 97% of its country. A member leaves beyond 99%, or when it fails a
      screen.
  "5.1.5":
    title: Choosing the Stars
    treatment: computed
    summary: Each exchange sends its list every quarter. Where none arrives, its members stay as they are.
  "5.1.6":
    title: Shariah screening
    treatment: computed
    summary: >-
      Compliance is looked at every quarter, new All-Share members included. Each line's status is an input.
  "5.2.2":
    title: A secondary listing that distorts
    treatment: decision
    summary: >-
      One that keeps failing the screens, yet is large enough to move the buffers, can be given a market cap
      of zero.
  "5.2.3":
    title: Listed in several countries
    treatment: computed
    summary: >-
      A company held in n countries counts for 1/n in each. A single country's index does not apply the
      factor.
  "6.1.1":
    title: Fast entry
    treatment: computed
    summary: >-
      A new issue worth 2% of its country's index, or 1% in Vietnam, joins after its fifth day, on the shares
      offered.
  "6.1.4":
    title: Fast entry to the Stars
    treatment: computed
    summary: It joins there too, in place of its exchange's smallest member.
  "6.1.6":
    title: Singapore's extra reviews
    treatment: computed
    summary: In June and December, Singapore considers the lines that have listed since its last full review.
  "6.1.7":
    title: Shariah waits
    treatment: computed
    summary: A fast entrant joins the Shariah index only at the next review.
  "6.1.8":
    title: Kinds of offering that wait
    treatment: computed
    summary: Variable, best-effort and direct listings cannot be fast entrants.
  "6.1.9":
    title: Their disclosure
    treatment: input
    summary: They are considered once their holders are known. Until then, leave the line's free float blank.
  "6.2.1":
    title: Leaving the market
    treatment: computed
    summary: A member that is no longer listed goes, and is not replaced before the next review.
  "6.2.2":
    title: After a takeover
    treatment: computed
    summary: A company deleted because a takeover left too little float must wait a year.
  "6.2.3":
    title: Leaving the All-Share
    treatment: computed
    summary: A line that leaves the All-Share leaves the Shariah index with it.
  "6.2.4":
    title: No longer compliant
    treatment: computed
    summary: It leaves the Shariah index at the quarterly screening.
  "7.1":
    title: Share changes
    treatment: computed
    summary: Share counts are updated between reviews.
  "7.2.1":
    title: Float changes
    treatment: computed
    summary: Free float is updated between reviews.
  "7.3.1":
    title: Merger of two members
    treatment: computed
    summary: The combined company stays and the gap is left.
  "7.3.2":
    title: Takeover by a non-member
    treatment: computed
    summary: The buyer takes the place if it qualifies.
  "7.3.3":
    title: Split
    treatment: computed
    summary: A resulting company stays if it is larger than its country's smallest member.
  "7.4":
    title: Suspension
    treatment: decision
    summary: A separate guide governs suspended members.
  "8.1.1":
    title: ICB classification
    treatment: input
    summary: Each line's ICB subsector comes from the securities file.
  "9.2.1":
    title: Which indices are live
    treatment: computed
    summary: The All-Share, the 40 and Stars. The others have only a daily close.
  "9.3.1":
    title: Calculation
    treatment: computed
    summary: The level is the members' weighted market cap over a divisor.
  "Appendix A":
    title: Hours
    treatment: computed
    summary: The day runs from 09:00 to 17:45 in Hong Kong, if any of the markets trades.
