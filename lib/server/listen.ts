import { once } from "node:events";
import { createServer, type RequestListener, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { answerHealth, type Phase } from "./health";

export interface Listener {
  server: Server;
  port: number;
  /** Until this is called, the process is not ready, and requests wait. */
  serve: (handle: RequestListener) => void;
  /** Takes no new connection, and waits for the answers that are under way. */
  stop: () => Promise<void>;
}

/** A port that answers the health routes, for the app and for a worker alike. */
export async function listen(host: string, port: number): Promise<Listener> {
  let phase: Phase = "starting";
  let begin: (handle: RequestListener) => void;
  const handler = new Promise<RequestListener>((resolve) => (begin = resolve));
  const answering = new Set<ServerResponse>();

  const server = createServer((request, response) => {
    answering.add(response);
    response.once("close", () => answering.delete(response));
    if (phase === "stopping") response.setHeader("Connection", "close");
    if (!answerHealth(request, response, phase)) void handler.then((handle) => handle(request, response));
  });
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    throw error.code === "EADDRINUSE"
      ? new Error(`port ${port} is in use. Choose another with --port`)
      : error;
  });

  return {
    server,
    port: (server.address() as AddressInfo).port,
    serve(handle) {
      phase = "ok";
      begin(handle);
    },
    async stop() {
      phase = "stopping";
      server.close();
      // The set is read as it changes, so this also waits for a request that comes on a connection still open.
      for (const response of answering) await new Promise((resolve) => response.once("close", resolve));
      server.closeAllConnections();
    },
  };
}
