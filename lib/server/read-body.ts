import { MAX_UPLOAD_MB } from "../governance/limits";
import { Refusal } from "../governance/refusal";

/**
 * A command's input: JSON, or a form with the JSON in its `input` field and files in the others.
 * The files arrive under `files`, by field name.
 */
export async function readBody(request: Request, limitMb = MAX_UPLOAD_MB): Promise<unknown> {
  const type = request.headers.get("content-type") ?? "";
  const body = new Response(await readBounded(request, limitMb).catch(interrupted), {
    headers: { "content-type": type },
  });
  try {
    if (!type.startsWith("multipart/form-data")) return await body.json();
    const form = await body.formData();
    const files: [string, object][] = [];
    for (const [field, value] of form) {
      if (typeof value !== "string" && field !== "input")
        files.push([field, { name: value.name, bytes: new Uint8Array(await value.arrayBuffer()) }]);
    }
    // Clients that are generated from the OpenAPI document send the JSON as a part with a file's name.
    const input = form.get("input") ?? "{}";
    return {
      ...(JSON.parse(typeof input === "string" ? input : await input.text()) as object),
      files: Object.fromEntries(files),
    };
  } catch {
    throw new Refusal("invalid", "The request is neither JSON nor a form with JSON in its input field.");
  }
}

function interrupted(error: unknown): never {
  throw error instanceof Refusal
    ? error
    : new Refusal("invalid", "The upload was interrupted. Nothing was stored.");
}

async function readBounded(request: Request, limitMb: number): Promise<Buffer<ArrayBuffer>> {
  const tooLarge = new Refusal(
    "too-large",
    `One request can hold at most ${limitMb} MB. Large files can be gzipped.`,
  );
  if (Number(request.headers.get("content-length")) > limitMb * 1024 * 1024) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.length;
    if (size > limitMb * 1024 * 1024) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const IDEMPOTENCY_KEY = /^[\w-]{8,100}$/;

export function idempotencyKey({ headers }: Request): string {
  const key = headers.get("idempotency-key") ?? "";
  if (!IDEMPOTENCY_KEY.test(key))
    throw new Refusal("invalid", "Send an Idempotency-Key header of 8 to 100 letters and digits.");
  return key;
}
