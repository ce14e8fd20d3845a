id: asean-shariah
name: ASEAN All-Share Shariah
extends: series/asean
fedBy: { index: asean-all-share, derived: true }

screens:
  - screen: underlying-index
    clause: "1.3.2"
    memberClause: "6.2.3"
    index: asean-all-share
  - screen: shariah
    clause: "5.1.6"
    memberClause: "6.2.4"

selection: { everyEligible: "5.1.6" }

maintenance:
  acquirer: never
  fastEntry: { method: waits, clause: "6.1.7" }
  spinOff: { clause: "6.1.7", keeps: none }

assumptions:
  shariahRemoval: shariah-only

intraday: { endOfDay: "9.2.1" }
