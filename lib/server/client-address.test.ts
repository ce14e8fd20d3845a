import { once } from "node:events";
import { createServer, request } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { clientAddress, CLIENT_HEADER, findClient, trustedProxies } from "./client-address";
import { secure } from "./security-headers";

function trusting(networks) {
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv("GROUNDWORK_TRUSTED_PROXIES", networks);
  return trustedProxies();
}

test.each([
  ["an untrusted caller's list is ignored", "198.51.100.7", "192.0.2.1", "198.51.100.7"],
  ["a proxy names its caller", "10.0.0.1", "192.0.2.1", "192.0.2.1"],
  ["what the client put first is not read", "10.0.0.1", "203.0.113.9, 192.0.2.1, 10.0.0.2", "192.0.2.1"],
  ["a proxy that names nobody is the client", "10.0.0.1", undefined, "10.0.0.1"],
  ["reading stops at what is no address", "10.0.0.1", "192.0.2.1, unknown", "10.0.0.1"],
  ["a client among the proxies is itself", "10.0.0.1", "10.0.0.9", "10.0.0.9"],
  ["a port is dropped", "10.0.0.1", "192.0.2.1:50123", "192.0.2.1"],
  ["IPv4 on an IPv6 socket is IPv4", "::ffff:10.0.0.1", "::ffff:192.0.2.1", "192.0.2.1"],
  ["IPv6 counts by its network", "10.0.0.1", "[2001:DB8:0:7::1]:50123", "2001:db8:0:7::/64"],
  ["a zone is dropped", "fe80::1%eth0", undefined, "fe80:0:0:0::/64"],
])("%s", (_, remoteAddress, list, client) => {
  const asked = { socket: { remoteAddress }, headers: { "x-forwarded-for": list } };
  expect(findClient(asked, trusting("10.0.0.0/8"))).toBe(client);
});

test("a wrong setting is refused by its name", () => {
  expect(() => trusting("proxy.example.test")).toThrow(
    "GROUNDWORK_TRUSTED_PROXIES: proxy.example.test is not a network",
  );
});

test("behind a proxy, the app learns the proxy's caller, whatever that caller says of itself", async () => {
  let proxies = trusting("127.0.0.1");
  async function serving(handle) {
    const server = createServer(handle).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => void server.close().closeAllConnections());
    return `http://127.0.0.1:${server.address().port}`;
  }
  const app = await serving((asked, answer) => {
    secure(asked, answer, { https: false, dev: false, proxies });
    answer.end(clientAddress(new Headers(asked.headers)));
  });
  const proxy = await serving(({ headers }, answer) => {
    const forwarded = { ...headers, "x-forwarded-for": `${headers["x-forwarded-for"]}, 192.0.2.1` };
    request(app, { headers: forwarded }, (got) => got.pipe(answer)).end();
  });
  const headers = { "x-forwarded-for": "203.0.113.9", [CLIENT_HEADER]: "203.0.113.9" };
  const seenThrough = async (url) => (await fetch(url, { headers })).text();
  expect(await seenThrough(proxy)).toBe("192.0.2.1");
  proxies = trusting("");
  expect(await seenThrough(proxy)).toBe("127.0.0.1");
});
