import { log } from "../diagnostics/log";
import { download } from "./respond";

/** For text that is too long to hold. A fault breaks the connection, so that part of a file never passes for all of it. */
export function streamDownload({
  name,
  parts,
}: {
  name: string;
  parts: AsyncGenerator<string, void>;
}): Response {
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        const { done, value } = await parts.next();
        if (done) controller.close();
        else controller.enqueue(Buffer.from(value));
      } catch (error) {
        log.fault("fault", error, {});
        controller.error(error);
      }
    },
    cancel: async () => void (await parts.return()),
  });
  return new Response(body, { headers: download({ name, bytes: new Uint8Array() }).headers });
}
