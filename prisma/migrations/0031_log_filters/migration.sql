-- CreateIndex
CREATE INDEX "LedgerEntry_action_seq_idx" ON "LedgerEntry"("action", "seq");

-- CreateIndex
CREATE INDEX "LedgerEntry_indexId_seq_idx" ON "LedgerEntry"("indexId", "seq");

-- CreateIndex
CREATE INDEX "LedgerEntry_at_idx" ON "LedgerEntry"("at");
