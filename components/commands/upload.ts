import type { ErrorBody } from "@/lib/server/respond";
import type { Answer } from "./call-server";
import { followJob, type Upload } from "./follow-job";

export type Files = Readonly<Record<string, File | undefined>>;

/**
 * Posts files, and reports its progress, which `fetch` cannot. If the server makes a job of it, that is followed to
 * its end. It resolves to null if it is cancelled.
 */
export function upload<Value>(
  url: string,
  input: unknown,
  files: Files,
  onProgress: (upload: Upload) => void,
  headers: Record<string, string> = {},
): Promise<Answer<Value> | null> {
  const form = new FormData();
  form.set("input", JSON.stringify(input));
  for (const [field, file] of Object.entries(files)) if (file) form.set(field, file);

  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    const cancel = (): void => request.abort();
    const unreachable: ErrorBody = {
      kind: "fault",
      message:
        "The server could not be reached, or a file has changed since you chose it. It is safe to try again.",
      problems: [],
    };
    request.open("POST", url);
    request.responseType = "json";
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => onProgress({ sent: loaded / total, cancel });
    request.onabort = () => resolve(null);
    request.onerror = () => resolve({ failure: unreachable });
    request.onload = () => {
      if (request.status === 200) resolve({ value: request.response as Value });
      else if (request.status === 202)
        resolve(followJob(request.getResponseHeader("Location") ?? "", onProgress));
      else resolve({ failure: (request.response as ErrorBody | null) ?? unreachable });
    };
    request.send(form);
    onProgress({ sent: 0, cancel });
  });
}
