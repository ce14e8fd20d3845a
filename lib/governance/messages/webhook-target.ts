import { BlockList, isIP } from "node:net";

/** Loopback, private, link-local, shared, reserved and multicast, and the IPv6 ranges that wrap an IPv4 address. */
const NOT_PUBLIC = parseNetworks(`
  0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24
  192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3
  2001::/23 2001:db8::/32 2002::/16 3fff::/20`);
const GLOBAL_IPV6 = parseNetworks("2000::/3");

export const NOT_PUBLIC_MESSAGE =
  "The address is not a public one. To allow it, add its network to GROUNDWORK_WEBHOOK_NETWORKS.";

/** Such as "10.2.0.0/16, 127.0.0.1". */
export function parseNetworks(written: string, setting = "GROUNDWORK_WEBHOOK_NETWORKS"): BlockList {
  const networks = new BlockList();
  for (const network of written.split(/[\s,]+/).filter(Boolean)) {
    const [, address = "", prefix] = /^([^/]+)(?:\/(\d+))?$/.exec(network) ?? [];
    const bits = isIP(address) === 4 ? 32 : 128;
    if (!isIP(address) || Number(prefix) > bits)
      throw new Error(`${setting}: ${network} is not a network such as 10.2.0.0/16`);
    networks.addSubnet(address, Number(prefix ?? bits), familyOf(address));
  }
  return networks;
}

export function inNetworks(address: string, networks: BlockList): boolean {
  return isIP(address) > 0 && networks.check(address, familyOf(address));
}

/** The networks that the operator has opened to webhooks. The demo has none. */
export function allowedNetworks({ demo }: { demo: boolean }): BlockList {
  return parseNetworks((!demo && process.env.GROUNDWORK_WEBHOOK_NETWORKS) || "");
}

/** A webhook must not become a way into the network that the server stands in. */
export function mayReach(address: string, allowed: BlockList): boolean {
  if (!isIP(address)) return false;
  const family = familyOf(address);
  if (allowed.check(address, family)) return true;
  return !NOT_PUBLIC.check(address, family) && (family === "ipv4" || GLOBAL_IPV6.check(address, family));
}

/** What can be told from the URL alone. A name is checked as each connection is made, because its addresses can change. */
export function whyNotTarget(written: string, allowed: BlockList): string | null {
  const url = URL.parse(written);
  if (!url || !["http:", "https:"].includes(url.protocol))
    return "Give a URL that starts with https:// or http://.";
  if (url.username || url.password)
    return "Leave the name and password out of the URL. The receiver checks the signature instead.";
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const address = host === "localhost" ? "127.0.0.1" : host;
  return isIP(address) && !mayReach(address, allowed) ? NOT_PUBLIC_MESSAGE : null;
}

function familyOf(address: string): "ipv4" | "ipv6" {
  return isIP(address) === 4 ? "ipv4" : "ipv6";
}
