import type { IncomingMessage } from "node:http";
import { isIP, type BlockList } from "node:net";
import { inNetworks, parseNetworks } from "../governance/messages/webhook-target";

/** Pages and routes cannot see the socket, so the server passes what it found in this header. */
export const CLIENT_HEADER = "x-groundwork-client";

/** Whose allowance a request counts against: an IPv4 address, or an IPv6 network of 64 bits. */
export function clientAddress(headers: Pick<Headers, "get">): string {
  return headers.get(CLIENT_HEADER) ?? "";
}

export function trustedProxies(): BlockList {
  return parseNetworks(process.env.GROUNDWORK_TRUSTED_PROXIES ?? "", "GROUNDWORK_TRUSTED_PROXIES");
}

/**
 * Each proxy adds its caller to the end of X-Forwarded-For, and a client can begin that list as it likes.
 * So it is read from the end, for only as long as whoever wrote the entry is trusted.
 */
export function findClient({ socket, headers }: IncomingMessage, trusted: BlockList): string {
  let client = socket.remoteAddress ?? "";
  const callers = String(headers["x-forwarded-for"] ?? "").split(",");
  for (const caller of callers.reverse().map(withoutPort)) {
    if (!inNetworks(client, trusted) || !isIP(caller)) break;
    client = caller;
  }
  return isIP(client) === 6 ? subscriberOf(client) : client;
}

/** Some gateways write 192.0.2.1:50123 or [2001:db8::1]:50123. */
function withoutPort(entry: string): string {
  return entry.trim().replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");
}

/** One subscriber has a whole /64 to choose from. A socket that takes both families writes IPv4 as IPv6. */
function subscriberOf(address: string): string {
  const canonical = new URL(`http://[${address.replace(/%.*/, "")}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = canonical.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  if (groups.slice(0, 6).join(":") !== "0:0:0:0:0:ffff") return `${groups.slice(0, 4).join(":")}::/64`;
  const halves = groups.slice(6).map((group) => parseInt(group, 16));
  return halves.flatMap((half) => [half >> 8, half & 255]).join(".");
}
