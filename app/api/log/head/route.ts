import { guardRoute } from "@/lib/auth/guard-route";
import { lastEntry } from "@/lib/ledger/read-entries";

export const GET = guardRoute("read", async ({ workspace }) => ({
  seq: (await lastEntry(workspace.db))?.seq ?? 0,
}));
