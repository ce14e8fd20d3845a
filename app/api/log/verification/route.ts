import { guardRoute } from "@/lib/auth/guard-route";
import { verifyLog } from "@/lib/ledger/verify-log";

export const GET = guardRoute("read", ({ workspace }) => verifyLog(workspace.db, workspace.notary));
