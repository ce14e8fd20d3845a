import type { ErrorBody } from "@/lib/server/respond";
import type { Answer } from "./call-server";

export interface Upload {
  /** The part that has been sent, from 0 to 1. */
  sent: number;
  cancel: () => void;
}

export type Files = Readonly<Record<string, File | undefined>>;

/** Posts files, and reports its progress, which `fetch` cannot. It resolves to null if it is cancelled. */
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
    request.onload = () =>
      resolve(
        request.status === 200
          ? { value: request.response as Value }
          : { failure: (request.response as ErrorBody | null) ?? unreachable },
      );
    request.send(form);
    onProgress({ sent: 0, cancel });
  });
}
