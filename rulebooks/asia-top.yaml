id: asia-top
name: Asia Top
extends: series/asia-top
reviewedWith: asia-top-capped # 1.6: one selection, one approval
