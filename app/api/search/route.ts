import { guardRoute } from "@/lib/auth/guard-route";
import { search, searchLines } from "@/lib/queries/search";
import { queryOf } from "@/lib/server/respond";

export const GET = guardRoute("read", (context, request) => {
  const { q, only } = queryOf(request);
  return only === "lines" ? searchLines(context, q) : search(context, q);
});
