import next from "next";
import { ROOT } from "../setup/step.js";
import { trustedProxies } from "./client-address";
import { listen } from "./listen";
import { requestLogger } from "./log-requests";
import { secure } from "./security-headers";
import { requestsPerMinute } from "./allowance";
import { turnsAway } from "./limit-outsiders";

export interface Listening {
  address: string;
  stop: () => Promise<void>;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** Serves the Next app. Requests that arrive while it is starting wait for it. */
export async function startServer(options: {
  host: string;
  port: number;
  demo: boolean;
  dev: boolean;
}): Promise<Listening> {
  const { host, demo, dev } = options;
  requestsPerMinute();
  const proxies = trustedProxies();
  const { server, port, serve, stop } = await listen(host, options.port);
  const shownHost =
    host === "0.0.0.0" || host === "::" ? "localhost" : host.includes(":") ? `[${host}]` : host;
  const address = (!demo && process.env.NEXTAUTH_URL?.replace(/\/$/, "")) || `http://${shownHost}:${port}`;
  Object.assign(process.env, {
    NEXTAUTH_URL: address,
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
  });

  const app = next({ dir: ROOT, dev, hostname: host, port, httpServer: server });
  await app.prepare().catch((error: unknown) => {
    server.close().closeAllConnections();
    throw error;
  });
  const logRequest = demo || dev ? null : requestLogger();
  serve((request, response) => {
    // The demo signs anyone in, so it must not answer a web page whose name has been pointed at loopback.
    if (demo && !isLoopback((request.headers.host ?? "").replace(/:\d+$/, ""))) {
      response.writeHead(403).end("The demo answers only on localhost.");
      return;
    }
    if (!isDecodable(request.url ?? "")) {
      response.writeHead(400).end("This address has a % that does not stand for a character.");
      return;
    }
    logRequest?.(request, response);
    secure(request, response, { https: address.startsWith("https:"), dev, proxies });
    if (turnsAway(request, response)) return;
    app
      .getRequestHandler()(request, response)
      .catch(() => response.destroy());
  });
  return { address, stop };
}

/** Next would answer such a path with a server error. */
function isDecodable(url: string): boolean {
  try {
    decodeURIComponent(url.replace(/\?.*/s, ""));
    return true;
  } catch {
    return false;
  }
}
