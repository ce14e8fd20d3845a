import type { ErrorBody } from "@/lib/server/respond";

export type Answer<Value> = { value: Value; failure?: undefined } | { value?: undefined; failure: ErrorBody };

export async function callServer<Value>(url: string, init?: RequestInit): Promise<Answer<Value>> {
  try {
    const response = await fetch(url, init);
    const body: unknown = await response.json();
    return response.ok ? { value: body as Value } : { failure: body as ErrorBody };
  } catch {
    return {
      failure: {
        kind: "fault",
        message: "The server could not be reached. It is safe to try again.",
        problems: [],
      },
    };
  }
}
