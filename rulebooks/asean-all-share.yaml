id: asean-all-share
name: ASEAN All-Share
extends: series/asean

screens:
  - screen: market-section
    clause: "4.1.2"
    sections: # with the names by which each is also known
      ID: [Main Board, Development Board]
      MY: [Main Market]
      PH: [Primary Board, Secondary Board, SME Board, Main Board]
      SG: [Mainboard, SGX Mainboard]
      TH: [SET, SET Universe, Main Board]
      VN: [HOSE, HNX, HSX, Ho Chi Minh, Hanoi, Listed Market]
  - screen: security-type
    clause: "4.1.1"
    allowed: [ordinary, preferred]
    also: { dr: [SG] }
    clauses: { convertible: "4.1.3", loan_stock: "4.1.3", fund: "4.1.4" }
  - screen: excluded-subsector
    clause: "4.1.4"
    subsectors:
      "8985": Equity Investment Instruments
      "8995": Non-equity Investment Instruments
      "30204000": Closed End Investments
      "30205000": Open End and Miscellaneous Investment Vehicles
  - screen: surveillance
    clause: "4.1.8"
    quarterly: true
    segments:
      MY: PN17
      SG: Watch-list
      TH: Facing possible delisting
      VN: Designated, controlled or specially monitored
  - screen: re-entry-bar
    clause: "4.1.8"
    reasons:
      surveillance: { months: 12, clause: "4.1.8", asNewIssue: true }
      takeover: { months: 12, clause: "6.2.2" }
  - screen: minimum-free-float
    clause: "4.2.3"
    above: 15%
    byCountry: { VN: 5% }
  - screen: voting-rights
    clause: "4.3.1"
    above: 5% # of all the company's votes
  - screen: liquidity
    clause: "4.4.3"
    memberClause: "4.4.4"
    newIssueClause: "4.4.8"
    moveClause: "4.4.9"
    test: above
    of: free-float
    enter: 0.05% # median daily turnover in a month; 4.4.2
    stay: 0.04%
    byCountry:
      ID: { enter: 0.025%, stay: 0.02% }
      PH: { enter: 0.025%, stay: 0.02% }
      VN: { enter: 0.025%, stay: 0.02% }
    months: { enter: 10, stay: 8 } # of twelve
    minimumDays: 5
    minimumRecord: { tradingDays: 20 }

selection:
  coverage:
    regions:
      - { id: ID, name: Indonesia, countries: [ID], months: [3, 9] }
      - { id: MY, name: Malaysia, countries: [MY], months: [6, 12] }
      - { id: PH, name: Philippines, countries: [PH], months: [3, 9] }
      - { id: SG, name: Singapore, countries: [SG], months: [3, 9], newIssueMonths: [6, 12] }
      - { id: TH, name: Thailand, countries: [TH], months: [6, 12] }
      - { id: VN, name: Vietnam, countries: [VN], months: [3, 9] }
    enter: 97% # of the country's full market cap
    stay: 99%
    launch: 98%
    clauses:
      { buffer: "5.1.4", launch: "4.1.6", schedule: "4.1.5", newIssues: "6.1.6", secondaryListing: "5.2.2" }

subIndices:
  clause: "1.3.3"
  by: [country, industry, supersector, sector]

# Assumptions, not published rules: the ground rules leave these points open.
maintenance:
  fastEntry:
    method: country-share
    clause: "6.1.1"
    atLeast: 2% # of the full market cap of the country's index
    byCountry: { VN: 1% }
    tradingDay: 5
    offeringClause: "6.1.8"
  spinOff: { clause: "7.3.3", keeps: above-smallest }

powers:
  - { power: move-liquidity, clause: "4.4.7", direction: lower, scope: country, statementDays: 14 }
  - { power: hold-back, clause: "4.1.9" }
  - { power: zero-listing, clause: "5.2.2" }
  - { power: determination, clause: "2.4.2" }

assumptions:
  cumulativePosition: through-itself
  localReviews: new-issues
  liquidityWindow: before-cut-off-month
  missingVolume: zero
  shortRecord: round-up
  newIssue: to-cut-off
