import { randomUUID } from "node:crypto";
import { files, ids, ladder, range } from "../../lib/testing/market";

const PASSWORD = "correct horse battery";
export const REVIEW_ID = "korea-tech-20-2026-03";
const REASON = "A confidential reason.";

/** One person's session over plain HTTP. It goes to whichever server `at()` names at the time. */
export function visitor(at) {
  const cookies = new Map();
  async function request(route, init = {}, server = at()) {
    const cookie = [...cookies].map((pair) => pair.join("=")).join("; ");
    const response = await fetch(server.address + route, { ...init, headers: { ...init.headers, cookie } });
    for (const line of response.headers.getSetCookie()) cookies.set(...line.split(";")[0].split("="));
    return response;
  }
  async function json(...args) {
    const response = await request(...args);
    const body = await response.json();
    if (!response.ok)
      throw Object.assign(new Error(`${args[0]}: ${body.message}`), { status: response.status });
    return body;
  }
  async function signIn(email, password) {
    const form = { ...(await json("/api/auth/csrf")), email, password, json: "true" };
    await json("/api/auth/callback/password", { method: "POST", body: new URLSearchParams(form) });
  }
  return {
    request,
    json,
    signIn,
    async join(token, details = {}) {
      const body = JSON.stringify({ token, password: PASSWORD, ...details });
      const { email } = await json("/api/invitation", { method: "POST", body });
      await signIn(email, PASSWORD);
    },
    command(name, { files: given = {}, ...input }, { key = randomUUID(), server, headers } = {}) {
      const body = new FormData();
      body.set("input", JSON.stringify(input));
      for (const [field, file] of Object.entries(given)) body.set(field, new Blob([file.bytes]), file.name);
      return json(
        `/api/commands/${name}`,
        { method: "POST", body, headers: { "Idempotency-Key": key, ...headers } },
        server,
      );
    },
  };
}

/** Sets up a new workspace with a manager, who is also its administrator, and two members. */
export async function setUpTeam(setupLink, at) {
  const team = { manager: visitor(at) };
  const first = { name: "Manager", email: "manager@example.test", roles: ["administrator", "manager"] };
  await team.manager.join(new URL(setupLink).searchParams.get("token"), first);
  for (const name of ["ann", "ben"]) team[name] = await addMember(team, name, at);
  return team;
}

export async function addMember({ manager }, name, at) {
  const member = visitor(at);
  const person = { name, email: `${name}@example.test`, roles: ["member"] };
  await member.join((await manager.command("add-person", person)).token);
  return member;
}

/** The 20 largest are members and stay so, which leaves nothing to accept. Each round differs a little. */
export function marketFiles(round = 0) {
  const securities = ladder(300, { 1: { shares: 10_000 + round } });
  const cappingPrices = securities.map(({ id }) => ({ id, price: 1 }));
  return files({ securities, ...(round === 0 && { members: ids(range(1, 20)), cappingPrices }) });
}

/** The commands that take one review to its release, and then amend and release it again for ever. */
function* reviewSteps() {
  const on = { reviewId: REVIEW_ID };
  function* step(who, name, input = {}) {
    const response = yield { who, name, input: { ...(on.revisionHash && on), ...input } };
    on.revisionHash = response.revisionHash ?? on.revisionHash;
  }
  yield* step("manager", "open-review", { indexId: "korea-tech-20", month: "2026-03", files: marketFiles() });
  for (let round = 1; ; round++) {
    yield* step("manager", "submit-review", { note: REASON });
    for (const who of ["ann", "ben"]) yield* step(who, "cast-vote", { choice: "approve" });
    yield* step("manager", "release-review");
    yield* step("manager", "open-amendment", { kind: "amendment", reason: REASON });
    yield* step("manager", "load-files", { files: marketFiles(round) });
  }
}

/** Works through those steps. `next` is the one to come, and sending it again is the same request. */
export function reviewRunner(team) {
  const steps = reviewSteps();
  const times = {};
  const runner = {
    next: { ...steps.next().value, key: randomUUID() },
    acknowledged: [],
    /** In milliseconds, the last time that such a command ran, or else any. */
    took: (name) => times[name] ?? times.any,
    async send(server?) {
      const { who, name, input, key } = runner.next;
      const began = performance.now();
      const response = await team[who].command(name, input, { key, server });
      times[name] = times.any = performance.now() - began;
      runner.acknowledged.push({ name, key });
      runner.next = { ...steps.next(response).value, key: randomUUID() };
    },
    async until(name) {
      while (runner.next.name !== name) await runner.send();
    },
  };
  return runner;
}
