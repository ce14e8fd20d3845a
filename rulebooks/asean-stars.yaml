id: asean-stars
name: ASEAN Stars
extends: series/asean

selection:
  nominated:
    exchanges:
      - { name: Indonesia, country: ID, count: 30 }
      - { name: Malaysia, country: MY, count: 30 }
      - { name: Philippines, country: PH, count: 30 }
      - { name: Singapore, country: SG, count: 30 }
      - { name: Thailand, country: TH, count: 30 }
      - { name: Hanoi, country: VN, sections: [HNX, Hanoi], count: 15 }
      - { name: Ho Chi Minh, country: VN, count: 15 } # any other line listed in Vietnam
    clauses: { chosen: "5.1.5", count: "1.3.5" }

maintenance:
  fastEntry: { method: with, clause: "6.1.4", index: asean-all-share }
  spinOff: { clause: "7.3.3", keeps: eligible }
