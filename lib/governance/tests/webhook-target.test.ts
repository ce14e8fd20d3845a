import { expect, test } from "vitest";
import { mayReach, parseNetworks, whyNotTarget } from "../messages/webhook-target";

const NONE = parseNetworks("");

test("only public addresses may be reached", () => {
  const refused =
    `0.0.0.0 10.0.0.1 100.64.0.0 127.0.0.1 127.255.0.9 169.254.0.1 172.16.0.0 172.31.255.255 192.168.1.1
    224.0.0.1 255.255.255.255 :: ::1 ::ffff:10.0.0.1 ::ffff:7f00:1 ::10.0.0.1 64:ff9b::a00:1 2002:a00:1:: 2001::1
    fc00::1 fd12::1 fe80::1 ff02::1 not-an-address`.split(/\s+/);
  expect(refused.filter((address) => mayReach(address, NONE))).toEqual([]);
  const beside = "9.255.255.255 11.0.0.0 100.128.0.0 172.15.255.255 172.32.0.0 192.169.0.0 2a00::1".split(
    " ",
  );
  expect(beside.filter((address) => !mayReach(address, NONE))).toEqual([]);
});

test("a setting opens the networks that it names and no others", () => {
  const allowed = parseNetworks("10.2.0.0/16, 127.0.0.1 fd12::/16");
  const reached = (addresses) => addresses.split(" ").map((address) => mayReach(address, allowed));
  expect(reached("10.2.255.1 127.0.0.1 fd12::5")).toEqual([true, true, true]);
  expect(reached("10.3.0.1 127.0.0.2 fd13::5")).toEqual([false, false, false]);
  for (const written of ["true", "10.0.0.0/33", "10.0.0.0/", "10.0.0.0/8/8"])
    expect(() => parseNetworks(written)).toThrow(`${written} is not a network`);
});

test.each([
  ["ftp://example.test/", "starts with https://"],
  ["example.test/hook", "starts with https://"],
  ["https://me:word@example.test/", "name and password"],
  ["http://localhost:8080/", "not a public one"],
  ["http://2130706433/", "not a public one"],
  ["http://0x7f.1/", "not a public one"],
  ["http://[::ffff:127.0.0.1]/", "not a public one"],
])("%s is no target", (url, cause) => {
  expect(whyNotTarget(url, NONE)).toContain(cause);
});

test("a name passes until it is looked up", () => {
  expect(whyNotTarget("https://hooks.example.test/a?b=c", NONE)).toBeNull();
});
