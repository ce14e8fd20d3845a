import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { BlockList } from "node:net";
import { CLIENT_HEADER, findClient } from "./client-address";
import { NONCE_HEADER, PATH_HEADER } from "./runtime";

/** Sets the answer's protections, and tells the app what only the server knows. */
export function secure(
  request: IncomingMessage,
  response: ServerResponse,
  { https, dev, proxies }: { https: boolean; dev: boolean; proxies: BlockList },
): void {
  const nonce = randomBytes(16).toString("base64");
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'${dev ? " 'unsafe-eval'" : ""}`,
    // Charts and popovers are placed by inline styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "frame-ancestors 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join("; ");
  // The framework finds the nonce for its own scripts in the request's copy of the policy.
  Object.assign(request.headers, {
    "content-security-policy": policy,
    [NONCE_HEADER]: nonce,
    [PATH_HEADER]: request.url,
    [CLIENT_HEADER]: findClient(request, proxies),
  });

  response.setHeader("Content-Security-Policy", policy);
  response.setHeader("X-Content-Type-Options", "nosniff");
  response.setHeader("X-Frame-Options", "DENY");
  response.setHeader("Referrer-Policy", "same-origin");
  response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
  response.setHeader("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
  if (https) response.setHeader("Strict-Transport-Security", "max-age=31536000");
}
