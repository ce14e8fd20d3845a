import { expect, onTestFinished, test, vi } from "vitest";
import { routeOf } from "../server/log-requests";
import { captureConsole, openLog } from "./log";

test("an error is logged by its kind and place, and with its message only on request", () => {
  onTestFinished(() => vi.unstubAllEnvs());
  const [lines, library] = [[], {}];
  const log = openLog((line) => lines.push(JSON.parse(line)));
  captureConsole(library, log);
  const error = Object.assign(new TypeError("Name C14\n    at Name C14 (file:1:1)"), {
    code: "P2002",
    digest: "77",
  });
  library.error("⨯", error);
  library.error("[next-auth][error][JWT_SESSION_ERROR]", "Name C14");
  log.fault("thrown", "Name C14");
  expect(lines).toMatchObject([
    { level: "error", error: "TypeError", code: "P2002", reference: "77" },
    { level: "warn", code: "JWT_SESSION_ERROR" },
    { event: "thrown", error: "string" },
  ]);
  expect(lines[0].stack[0]).toContain("log.test.ts");
  expect(JSON.stringify(lines)).not.toContain("C14");

  vi.stubEnv("GROUNDWORK_LOG_MESSAGES", "true");
  log.fault("thrown", error);
  expect(lines.at(-1).message).toBe(error.message);
});

test("a request is logged without its query, and without any word that is not a route's own", () => {
  const words = new Set(["api", "reviews", "company", "welcome"]);
  expect(
    ["/api/reviews/C14/company?id=C14", "/welcome?token=a/b", "/"].map((url) => routeOf(url, words)),
  ).toEqual(["/api/reviews/*/company", "/welcome", "/"]);
});
