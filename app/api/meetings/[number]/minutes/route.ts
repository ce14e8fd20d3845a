import { guardRoute } from "@/lib/auth/guard-route";
import { minutesFile } from "@/lib/queries/meetings/minutes";
import { download } from "@/lib/server/respond";

export const GET = guardRoute<{ number: string }>("download", async (context, _request, { number }) =>
  download(await minutesFile(context, Number(number))),
);
