import { guardRoute } from "@/lib/auth/guard-route";
import { parseInput } from "@/lib/governance/fields";
import { labelExport, TableExport } from "@/lib/queries/table-export";
import { readBody } from "@/lib/server/read-body";

export const POST = guardRoute("read", async (context, request) =>
  labelExport(context, parseInput(TableExport, await readBody(request, 2))),
);
