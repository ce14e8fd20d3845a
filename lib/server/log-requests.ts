import { readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import path from "node:path";
import { COMMANDS } from "../governance/all-commands";
import { log } from "../diagnostics/log";
import { ROOT } from "../setup/step.js";

/** An address can hold a company or a token, so only the words of the product's own routes are kept. */
export function routeOf(url: string, words: ReadonlySet<string>): string {
  return url
    .replace(/\?.*/s, "")
    .split("/", 8)
    .map((word) => (word === "" || words.has(word) ? word : "*"))
    .join("/");
}

export function requestLogger(): RequestListener {
  const routes = JSON.parse(
    readFileSync(path.join(ROOT, ".next/app-path-routes-manifest.json"), "utf8"),
  ) as object;
  const words = new Set([
    ...Object.keys(routes).flatMap((route) => route.split("/")),
    ...Object.keys(COMMANDS),
  ]);
  return ({ method, url = "" }, response) => {
    if (url.startsWith("/_next/")) return;
    const began = performance.now();
    response.once("close", () =>
      log.info("request", {
        method,
        route: routeOf(url, words),
        status: response.headersSent ? response.statusCode : "abandoned",
        ms: Math.round(performance.now() - began),
      }),
    );
  };
}
