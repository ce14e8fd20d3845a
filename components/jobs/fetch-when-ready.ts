import type { Progress } from "@/lib/compute/progress";

const PAUSE_MS = 400;

/** Asks again for as long as the server answers with a job's progress. Aborting ends the asking, and not the job. */
export async function fetchWhenReady(
  url: string,
  onProgress: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<Response> {
  for (;;) {
    const response = await fetch(url, { headers: { Prefer: "respond-async" }, signal });
    if (response.status !== 202) return response;
    onProgress((await response.json()) as Progress);
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }
}
