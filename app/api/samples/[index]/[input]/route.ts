import { guardRoute } from "@/lib/auth/guard-route";
import { sampleFiles } from "@/lib/demo/demo-files";
import { Refusal } from "@/lib/governance/refusal";
import { download } from "@/lib/server/respond";

export const GET = guardRoute<{ index: string; input: string }>(
  "download",
  async ({ workspace }, _request, { index, input }) => {
    const file = workspace.demo && Object.entries(sampleFiles(index)).find(([name]) => name === input)?.[1];
    if (!file) throw new Refusal("not-found", "There is no such sample.");
    return download(file);
  },
);
