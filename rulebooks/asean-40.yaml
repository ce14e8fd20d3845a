# This index has ground rules of its own, which we do not have. Its selection is an assumption.
id: asean-40
name: ASEAN 40
extends: series/asean
fedBy: { index: asean-all-share, derived: true }

calendar:
  months: [3]

screens:
  - screen: underlying-index
    clause: "1.3.4"
    index: asean-all-share
  - screen: listing-country
    clause: "1.3.4"
    countries: [ID, MY, PH, SG, TH]

selection:
  count: 40 # companies
  enterAt: 30 # rank by full market cap
  exitAt: 51
  clauses: { enter: "1.3.4", exit: "1.3.4", count: "1.3.4" }

maintenance:
  acquirer: never
  fastEntry: { method: waits, clause: "1.3.4" }
  spinOff: { clause: "1.3.4", keeps: none }

assumedValues:
  selection.count: { title: Number of companies, flags: [constant-count] }
  selection.enterAt: { title: Entry rank, flags: [entry-rank] }
  selection.exitAt: { title: Exit rank, flags: [exit-rank] }
