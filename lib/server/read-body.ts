import { pipeline } from "node:stream/promises";
import { Busboy } from "@fastify/busboy";
import { MAX_UPLOAD_MB } from "../governance/limits";
import { Refusal } from "../governance/refusal";

interface Part {
  field: string;
  name: string | undefined;
  chunks: Buffer[];
}

/**
 * A command's input: JSON, or a form with the JSON in its `input` field and files in the others.
 * The files arrive under `files`, by field name.
 */
export async function readBody(request: Request, limitMb = MAX_UPLOAD_MB): Promise<unknown> {
  const type = request.headers.get("content-type") ?? "";
  const body = bounded(request, limitMb);
  try {
    if (type.startsWith("multipart/form-data")) return await readForm(body, type);
    const chunks: Uint8Array[] = [];
    for await (const chunk of body) chunks.push(chunk);
    return parseJson(chunks);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal("invalid", "The request is neither JSON nor a form with JSON in its input field.");
  }
}

const parseJson = (chunks: readonly Uint8Array[]): unknown =>
  JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));

/** Parsed as it arrives. `Request.formData` would copy a large upload several times, with every other request waiting. */
async function readForm(body: AsyncIterable<Uint8Array>, type: string): Promise<object> {
  const parts: Part[] = [];
  const form = new Busboy({ headers: { "content-type": type }, preservePath: true, isPartAFile: () => true });
  form.on("file", (field, content, name: string | undefined) => {
    const chunks: Buffer[] = [];
    parts.push({ field, name, chunks });
    content.on("data", (chunk: Buffer) => chunks.push(chunk));
    content.on("error", (error) => form.destroy(error));
  });
  await pipeline(body, form);
  // Clients that are generated from the OpenAPI document send the JSON as a part with a file's name.
  const input = parts.find(({ field }) => field === "input");
  const files = parts.flatMap(({ field, name, chunks }) =>
    field === "input" || name === undefined
      ? []
      : [[field, { name: unescaped(name), bytes: Buffer.concat(chunks) }] as const],
  );
  return { ...(input && (parseJson(input.chunks) as object)), files: Object.fromEntries(files) };
}

/** A browser writes a quote or a line end in a file's name as in a URL, and nothing else. */
const unescaped = (name: string): string => name.replace(/%(22|0A|0D)/gi, decodeURIComponent);

async function* bounded({ body, headers }: Request, limitMb: number): AsyncGenerator<Uint8Array> {
  const limit = limitMb * 1024 * 1024;
  let size = 0;
  try {
    if (Number(headers.get("content-length")) > limit) size = Infinity;
    else
      for await (const chunk of body ?? []) {
        if ((size += chunk.length) > limit) break;
        yield chunk;
      }
  } catch {
    throw new Refusal("invalid", "The upload was interrupted. Nothing was stored.");
  }
  if (size > limit)
    throw new Refusal("too-large", `One request can hold at most ${limitMb} MB. Large files can be gzipped.`);
}

export const IDEMPOTENCY_KEY = /^[\w-]{8,100}$/;

export function idempotencyKey({ headers }: Request): string {
  const key = headers.get("idempotency-key") ?? "";
  if (!IDEMPOTENCY_KEY.test(key))
    throw new Refusal("invalid", "Send an Idempotency-Key header of 8 to 100 letters and digits.");
  return key;
}
