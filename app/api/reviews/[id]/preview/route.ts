import { guardRoute } from "@/lib/auth/guard-route";
import { previewOverride } from "@/lib/queries/preview-override";

export const GET = guardRoute<{ id: string }>("prepare", (context, request, { id }) => {
  const query = new URL(request.url).searchParams;
  return previewOverride(
    context,
    { reviewId: id, revisionHash: query.get("revision") ?? "" },
    query.get("company") ?? "",
  );
});
