import { guardRoute } from "@/lib/auth/guard-route";
import { lastSeq } from "@/lib/ledger/read-entries";

export const GET = guardRoute("read", async ({ workspace }) => ({
  seq: await lastSeq(workspace.db),
}));
