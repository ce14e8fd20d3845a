import { guardRoute } from "@/lib/auth/guard-route";
import { checkLog } from "@/lib/queries/record/check-log";
import { queryOf } from "@/lib/server/respond";

export const GET = guardRoute("read", ({ workspace, actor }, request) => {
  const { check } = queryOf(request);
  return checkLog(workspace, check && `${actor.id} ${check}`);
});
