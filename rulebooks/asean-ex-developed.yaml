id: asean-ex-developed
name: ASEAN All-Share ex Developed
extends: series/asean
fedBy: { index: asean-all-share, derived: true }

screens:
  - screen: underlying-index
    clause: "1.3.6"
    index: asean-all-share
  - screen: listing-country
    clause: "1.3.6"
    countries: [ID, MY, PH, TH, VN]

selection: { everyEligible: "1.3.6" }

intraday: { endOfDay: "9.2.1" }
