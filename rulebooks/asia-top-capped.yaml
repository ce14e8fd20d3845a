id: asia-top-capped
name: Asia Top Capped
extends: series/asia-top

capping:
  company: 10%
  clauses: { cap: "6.6.1", prices: "6.6.2", actions: "6.6.2", lateActions: "6.6.2", tooFew: "6.6.1" }

subIndices:
  clause: "1.6"
  named:
    - { id: asia-top, name: Asia Top, uncapped: true }
