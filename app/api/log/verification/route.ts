import { guardRoute } from "@/lib/auth/guard-route";
import { readEntries } from "@/lib/ledger/read-entries";
import { verifyChain } from "@/lib/ledger/verify-chain";

export const GET = guardRoute("read", ({ workspace }) => verifyChain(readEntries(workspace.db)));
