import { guardRoute } from "@/lib/auth/guard-route";
import { sampleFiles } from "@/lib/demo/sample-files";
import { Refusal } from "@/lib/governance/refusal";
import { download, queryOf } from "@/lib/server/respond";

export const GET = guardRoute<{ index: string; input: string }>(
  "download",
  async ({ workspace }, request, { index, input }) => {
    const samples = workspace.demo
      ? sampleFiles(workspace.rulebooks, index, queryOf(request).month ?? "")
      : {};
    const [, make] = Object.entries(samples).find(([name]) => name === input) ?? [];
    if (!make) throw new Refusal("not-found", "There is no such sample.");
    return download(make());
  },
);
