id: southbound-tech-20
name: Southbound Stock Connect Tech+ 20 Capped
extends: series/asia-tech-plus

screens:
  - screen: underlying-index
    clause: "4.1"
    memberClause: "5.2.1"
    index: southbound
  - screen: listing-country
    clause: "4.1"
    countries: [HK]
  - screen: market-section
    clause: "4.1"
    sections: { HK: [Main Board] } # Appendix A

capping:
  company: 10% # 5.3.1
