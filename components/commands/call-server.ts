import type { ErrorBody } from "@/lib/server/respond";

export type Answer<Value> = { value: Value; failure?: undefined } | { value?: undefined; failure: ErrorBody };

export const UNREACHABLE = "The server could not be reached. It is safe to try again.";

export function callServer<Value>(url: string, init?: RequestInit): Promise<Answer<Value>> {
  return answerOf(fetch(url, init));
}

export async function answerOf<Value>(request: Promise<Response>): Promise<Answer<Value>> {
  try {
    const response = await request;
    const body: unknown = await response.json();
    return response.ok ? { value: body as Value } : { failure: body as ErrorBody };
  } catch {
    return { failure: { kind: "fault", message: UNREACHABLE, problems: [] } };
  }
}
