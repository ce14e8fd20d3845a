import { toast } from "sonner";
import type { ErrorBody } from "@/lib/server/respond";
import { UNREACHABLE } from "../commands/call-server";
import { saveFile } from "../ui/save-file";
import { fetchWhenReady } from "./fetch-when-ready";
import { JobProgress } from "./job-progress";

const asked = new Set<string>();

/** Saves a file. While a job makes it, its progress shows in a toast, on whichever page the person goes to. */
export async function downloadWhenReady(url: string, title: string): Promise<void> {
  if (asked.has(url)) return;
  asked.add(url);
  const id = `${url} ${performance.now()}`;
  const asking = new AbortController();
  const cancel = { label: "Cancel", onClick: () => asking.abort() };
  try {
    const response = await fetchWhenReady(
      url,
      (progress) =>
        toast(title, { id, description: <JobProgress {...progress} />, duration: Infinity, cancel }),
      asking.signal,
    );
    if (response.ok) saveFile(nameOf(response), await response.blob());
    else toast.error(((await response.json()) as ErrorBody).message, { duration: 8000 });
  } catch {
    if (!asking.signal.aborted) toast.error(UNREACHABLE, { duration: 8000 });
  } finally {
    toast.dismiss(id);
    asked.delete(url);
  }
}

/** As `download` writes it. The API's description comes with none. */
function nameOf({ headers, url }: Response): string {
  const [, name] = /filename\*=UTF-8''(.+)$/.exec(headers.get("Content-Disposition") ?? "") ?? [];
  return decodeURIComponent(name ?? url.replace(/.*\//, ""));
}
