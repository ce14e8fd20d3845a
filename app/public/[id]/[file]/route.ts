import { publicFile } from "@/lib/papers/outside-files";
import { noticeFeed } from "@/lib/queries/audience/notice-feed";
import { download, respond } from "@/lib/server/respond";
import { runtime } from "@/lib/server/runtime";

/** It needs no account. Nothing may keep a copy, so that closing the page takes effect at once. */
export function GET(
  request: Request,
  route: { params: Promise<{ id: string; file: string }> },
): Promise<Response> {
  return respond(request, async () => {
    const [{ workspace }, { id, file }] = [runtime(), await route.params];
    if (file !== "feed.atom") return download(await publicFile(workspace, id, file));
    return new Response(await noticeFeed(workspace, id, process.env.NEXTAUTH_URL ?? ""), {
      headers: { "Content-Type": "application/atom+xml; charset=utf-8", "Cache-Control": "no-store" },
    });
  });
}
