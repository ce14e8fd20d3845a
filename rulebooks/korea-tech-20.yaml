id: korea-tech-20
name: Korea Tech+ 20 Capped
extends: series/asia-tech-plus
fedBy: { index: geis }

screens:
  - screen: underlying-index
    clause: "4.1"
    memberClause: "5.2.1"
    index: asia-pacific
  - screen: listing-country
    clause: "4.1"
    countries: [KR]
  - screen: market-section
    clause: "4.1"
    sections: { KR: [KOSPI, KOSDAQ] } # Appendix A

capping:
  company: 15% # 5.3.1

assumptions:
  sourceInvestability: source
