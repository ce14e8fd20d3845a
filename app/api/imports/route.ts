import { guardRoute } from "@/lib/auth/guard-route";
import { parseInput } from "@/lib/governance/fields";
import { ImportRequest, previewImport } from "@/lib/queries/imports/import-preview";
import { readBody } from "@/lib/server/read-body";

export const POST = guardRoute("prepare", async (context, request) =>
  previewImport({ ...context, signal: request.signal }, parseInput(ImportRequest, await readBody(request))),
);
