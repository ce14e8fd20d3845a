import { expect, test } from "vitest";
import { z } from "zod";
import { SCOPES } from "../governance/people/token-scopes";
import { sha256 } from "../ledger/hash";
import { queueCommand } from "../server/work/commands/queue-command";
import { commandJob } from "../server/work/commands/run-command-job";
import { client } from "../testing/api-client";
import { committee, STANDARD } from "../testing/committee";
import { publishDaily } from "../testing/daily-data";
import { emptyDatabase } from "../testing/databases";
import { csv, files } from "../testing/market";
import { movingIn } from "../testing/moving-in";
import { emptyQueue } from "../testing/queue";
import { ENDPOINTS } from "./all-endpoints";

const [indexId, reviewId] = ["korea-tech-20", "korea-tech-20-2026-03"];
const review = `/reviews/${reviewId}`;

/** Checks answers against the document that the server gives, read strictly: an undocumented field fails. */
async function contract(workspace) {
  const { body } = await client(workspace).get("/openapi.json");
  const { paths, components } = JSON.parse(
    JSON.stringify(body).replaceAll("#/components/schemas/", "#/$defs/"),
    (_, value) =>
      value?.type === "object" && value.properties ? { ...value, additionalProperties: false } : value,
  );
  const untried = new Set(
    Object.values(paths)
      .flatMap(Object.values)
      .map(({ operationId }) => operationId),
  );
  function check(method, url, { status, body: answer }) {
    const path = Object.keys(paths).find((other) =>
      new RegExp(`^${other.replace(/\{\w+\}/g, "[^/]+")}(\\?|$)`).test(url),
    );
    const { operationId, responses } = paths[path][method.toLowerCase()];
    const { schema } = (responses[status] ?? responses.default).content["application/json"] ?? {};
    expect(Buffer.isBuffer(answer)).toBe(!schema);
    if (schema) z.fromJSONSchema({ ...schema, $defs: components.schemas }).parse(answer);
    if (status === 200) untried.delete(operationId);
  }
  return { check, untried };
}

test("another system takes a review from its data to its files and levels, and every answer is as documented", async () => {
  const connection = await emptyDatabase();
  const {
    workspace,
    db,
    run,
    context,
    seat,
    turnTo,
    approve,
    vote,
    act,
    release,
    amend,
    override,
    setDay,
    log,
  } = await committee(connection);
  const { check, untried } = await contract(workspace);
  const as = async (who, scopes) =>
    client(workspace, (await run(who, "create-token", { name: "Robot", scopes })).secret, check);
  const [api, outsider] = [await as("manager", SCOPES), await as("dan", ["read", "files"])];
  await seat();
  expect((await api.get("/indices")).body.indices).toContainEqual(
    expect.objectContaining({ id: indexId, reviewMonths: [3, 9], fedBy: "geis", live: true }),
  );

  const { cappingPrices, ...atCutOff } = files(STANDARD);
  const open = (given, key, month = "2026-03") =>
    api.post("/reviews", { indexId, month }, { files: given, key });
  const broken = await open(files({ securities: [{ ...STANDARD.securities[0], price: "dear" }] }));
  expect(broken.body.problems).toContainEqual(expect.objectContaining({ row: 2, value: "dear" }));
  expect((await open(atCutOff, "")).body.message).toContain("Idempotency-Key");
  const opened = (await open(atCutOff, "first-try")).body;
  expect((await open(atCutOff, "first-try")).body).toEqual(opened);
  expect((await open(atCutOff, "first-try", "2026-09")).status).toBe(409);
  expect(await log({ action: "open-review" })).toMatchObject([
    { actorId: "manager", actorName: "manager (token “Robot”)" },
  ]);

  expect((await api.get(`${review}/constituents`)).body).toMatchObject({
    awaitsCappingPrices: true,
    embargoed: true,
  });
  const load = () =>
    api.post(`${review}/inputs`, { revision: opened.revision }, { files: { cappingPrices } });
  const { revision } = (await load()).body;
  expect((await load()).status).toBe(409);
  const summary = (await api.get(review)).body;
  expect(summary).toMatchObject({ revision, stage: "draft", additions: 1, deletions: 1, blocking: [] });
  expect(summary.openItems.map(({ clause }) => clause)).toEqual(expect.arrayContaining(["5.2.2", "5.2.3"]));
  const changes = async (who) =>
    (await who.get(`${review}/changes`)).body.changes.map(({ change, company }) => `${change} ${company}`);
  expect(await changes(api)).toEqual(["addition C14", "deletion C25"]);
  expect((await api.get(`${review}/ranking`)).body.companies[24]).toMatchObject({
    rank: 25,
    outcome: "leaves",
  });
  expect((await api.get(`${review}/files/constituents.csv`)).status).toBe(404);
  expect((await db.reading.findMany()).map(({ userId, what }) => `${userId}: ${what}`).sort()).toEqual(
    ["changes", "constituents", "ranking", "summary"].map(
      (what) => `manager: Read the ${what} through the API`,
    ),
  );

  for (const { path } of ENDPOINTS.filter(
    ({ method, path }) => method === "GET" && path.includes("{reviewId}"),
  )) {
    const url = path.replace("{reviewId}", reviewId).replace("{file}", "constituents.csv");
    expect((await outsider.get(url)).body.message, url).toContain("under embargo");
  }
  expect((await outsider.get("/reviews")).body.reviews).toEqual([]);
  expect((await outsider.get(`/indices/${indexId}/constituents?date=2026-03-23`)).status).toBe(404);

  turnTo(reviewId);
  const released = await release();
  const papers = ["notice.pdf", "committee-pack.pdf"].map((file) => outsider.get(`${review}/files/${file}`));
  expect((await Promise.all(papers)).map(({ status }) => status)).toEqual([200, 403]);
  const [published] = (await outsider.get(`${review}/files`)).body.publications;
  expect(published.files.filter(({ file }) => file.endsWith(".pdf"))).toEqual([]);
  const listed = published.files.find(({ file }) => file === "constituents.csv");
  expect(sha256((await outsider.get(`${review}/files/constituents.csv`)).body)).toBe(listed.sha256);

  setDay("2026-03-25");
  const prices = ["2026-03-23", "2026-03-24"].flatMap((date, days) =>
    STANDARD.securities.map(({ id }) => ({ id, date, price: 1 + days / 50 })),
  );
  expect((await api.post("/daily-data", {}, { files: files({ prices }) })).body).toMatchObject({ added: 60 });
  await publishDaily(context("manager"));
  expect((await outsider.get(`/indices/${indexId}/levels?from=2026-03-24`)).body.levels).toEqual([
    { date: "2026-03-24", level: expect.closeTo(1020, 9) },
  ]);
  expect((await api.get(`/indices/${indexId}/levels?form=2026-03-24`)).status).toBe(422);
  const { constituents } = (await outsider.get(`/indices/${indexId}/constituents?date=2026-03-24`)).body;
  expect(constituents.map(({ price }) => price)).toEqual(Array(20).fill("1.02"));
  const [{ files: daily }] = (await outsider.get(`/indices/${indexId}/daily-files?date=2026-03-24`)).body
    .days;
  expect(sha256((await outsider.get(`/indices/${indexId}/daily-files/2026-03-24/open`)).body)).toBe(
    daily.find(({ kind }) => kind === "open").sha256,
  );
  await api.post("/ticks", { prices: [{ id: "C01", price: 1.02, at: "2026-03-25T09:00:00Z" }] });
  expect((await outsider.get(`/indices/${indexId}/live`)).body.status).toBe("part");

  // An amendment is under embargo again, so an outsider still gets what was released.
  await amend();
  await override("C14", "force-out");
  expect(await changes(api)).not.toContain("addition C14");
  expect(await changes(outsider)).toEqual(["addition C14", "deletion C25"]);
  expect((await outsider.get(`/reviews?indexId=${indexId}`)).body.reviews).toMatchObject([
    { revision: released.revisionHash, embargoed: false },
  ]);
  expect(sha256((await api.get(`${review}/files/constituents.csv`)).body)).toBe(listed.sha256);

  const split = { type: "split", id: "C01", announcedOn: "2026-03-25", date: "2026-04-07", ratio: 2 };
  expect((await api.post("/events", { ...split, raito: 2 })).body.message).toContain("raito");
  expect((await api.post("/events", split)).body).toEqual({ eventId: 1 });

  const [issued] = (await outsider.get(`/indices/${indexId}/files`)).body.files;
  expect(issued).toMatchObject({
    date: "2026-03-23",
    reviewId,
    supersededBy: null,
    sha256: { csv: listed.sha256 },
  });
  await approve().then(() => vote("cat"));
  await act("manager", "release-review");
  const dayFile = async (query = "") =>
    sha256((await outsider.get(`/indices/${indexId}/files/2026-03-23${query}`)).body);
  const [standing, replaced] = (await outsider.get(`/indices/${indexId}/files?date=2026-03-23`)).body.files;
  expect([await dayFile(), await dayFile(`?issue=${issued.issue}`), replaced.supersededBy]).toEqual([
    standing.sha256.csv,
    listed.sha256,
    standing.issue,
  ]);
  const { publications } = (await outsider.get(`${review}/files`)).body;
  expect(publications.map(({ files: own }) => own[0].superseded)).toEqual([true, false]);
  const [amended, first] = (await outsider.get(`/indices/${indexId}/publications`)).body.publications;
  expect([amended.superseded, first.superseded]).toEqual([false, true]);
  const firstFile = await outsider.get(
    `/indices/${indexId}/publications/${first.publication}/constituents.csv`,
  );
  expect(sha256(firstFile.body)).toBe(listed.sha256);
  const { notices } = (await outsider.get("/notices")).body;
  expect(notices.at(-1)).toMatchObject({
    kind: "release",
    status: "superseded",
    supersededBy: notices[0].noticeId,
  });

  const { file } = files({
    file: [{ type: "delisting", id: "ELSEWHERE", announced_on: "2026-03-25", date: "2026-04-07" }],
  });
  const [eventId] = (await api.post("/event-files", {}, { files: { file } })).body.eventIds;
  expect((await api.post("/event-sources", { eventId }, { files: { file } })).status).toBe(200);
  const securities = [{ id: "C02", date: "2026-03-24", shares: 12_000 }];
  const { load: wrong } = (await api.post("/daily-data", {}, { files: files({ securities }) })).body;
  expect((await api.get("/daily-data/differences")).body.differences).toMatchObject([
    { id: "C02", event: { type: "shares", shares: "12000" } },
  ]);
  await api.post("/daily-data/withdrawals", { load: wrong, reason: "The vendor sent a wrong count." });
  const { coverage, loads } = (await api.get("/daily-data")).body;
  expect([coverage[0], loads[1]]).toMatchObject([
    { kind: "securities", days: 0 },
    { load: wrong, withdrawnBy: wrong + 1 },
  ]);

  const stages = async (who) => (await who.get("/events")).body.events.find(({ id }) => id === 1).stages;
  expect([await stages(api), await stages(outsider)]).toEqual([
    [{ series: "Asia Tech+", stage: "proposed" }],
    [],
  ]);
  expect((await api.get("/events/1")).body).toMatchObject({ type: "split", lineId: "C01", changes: [] });
  await movingIn({ run, workspace, db }).pass(1);
  expect((await outsider.get("/events/1")).body.changes).toMatchObject([{ indexId, change: "split" }]);
  const [{ files: ofEvent }] = (await outsider.get("/events/1/files")).body.releases;
  expect(sha256((await outsider.get(`/events/1/files/${ofEvent[0].name}`)).body)).toBe(ofEvent[0].sha256);

  const { queue } = await emptyQueue(connection);
  const job = await queueCommand(
    context("manager"),
    queue,
    { name: "load-daily-data", input: { files: files({ prices }) } },
    "queued",
  );
  expect((await api.get(`/jobs/${job.id}`)).body.state).toBe("waiting");
  expect((await api.call("DELETE", `/jobs/${job.id}`)).body.state).toBe("stopped");
  expect([...untried]).toEqual([]);
});

test("a large load is a job for whoever prefers not to wait, and runs as its token stands then", async () => {
  const connection = await emptyDatabase();
  const { workspace, db, run, log } = await committee(connection);
  const { queue, runDue } = await emptyQueue(connection);
  const { check } = await contract(workspace);
  const as = async (who, name) =>
    client(workspace, (await run(who, "create-token", { name, scopes: ["data"] })).secret, check, queue);
  const [api, revoked, other] = [
    await as("manager", "Robot"),
    await as("manager", "Old"),
    await as("dual", "Other"),
  ];
  const large = (name, rows) =>
    csv(
      name,
      rows.map((row) => ({ ...row, remark: "x".repeat(40_000) })),
    );
  const securities = large("securities.csv", STANDARD.securities);
  const send = (who, path, input, given) =>
    who.post(path, input, { files: given, headers: { prefer: "respond-async" } });
  const open = (who) =>
    send(who, "/reviews", { indexId, month: "2026-03" }, { ...files(STANDARD), securities });
  async function ended({ status, headers, body }) {
    expect([status, headers.get("location")]).toEqual([202, `/api/v1/jobs/${body.id}`]);
    await runDue([commandJob(workspace)]);
    return (await api.get(`/jobs/${body.id}`)).body;
  }

  const unwanted = await open(api);
  expect(unwanted.body.state).toBe("waiting");
  for (const method of ["GET", "DELETE"])
    expect((await other.call(method, `/jobs/${unwanted.body.id}`)).status).toBe(404);
  await api.call("DELETE", `/jobs/${unwanted.body.id}`);
  expect((await ended(unwanted)).state).toBe("stopped");

  const tooLate = await open(revoked);
  await run("manager", "revoke-token", {
    tokenId: (await db.apiToken.findFirst({ where: { name: "Old" } })).id,
  });
  expect((await ended(tooLate)).failure.message).toContain("revoked");
  expect(await db.review.count()).toBe(0);

  const { response: opened } = await ended(await open(api));
  expect(await log({ action: "open-review" })).toMatchObject([{ actorName: "manager (token “Robot”)" }]);
  const renamed = { securities: { ...securities, name: "again.csv" } };
  const { response } = await ended(
    await send(api, `${review}/inputs`, { revision: opened.revision }, renamed),
  );
  expect(response).toEqual({ reviewId, revision: (await db.review.findFirst()).revisionHash });
  expect(response.revision).not.toBe(opened.revision);

  const closes = (date) => STANDARD.securities.map(({ id }) => ({ id, date, price: 1 }));
  const daily = await send(api, "/daily-data", {}, { prices: large("prices.csv", closes("2026-03-05")) });
  expect((await ended(daily)).response).toMatchObject({ added: 30 });
  const small = await send(api, "/daily-data", {}, files({ prices: closes("2026-03-06") }));
  expect([small.status, small.body.added]).toEqual([200, 30]);
});

test("every address needs a token with its own scope, and none leads to a vote or a release", async () => {
  const { workspace, run } = await committee();
  for (const lacking of SCOPES) {
    const scopes = SCOPES.filter((scope) => scope !== lacking);
    const { secret } = await run("dual", "create-token", { name: `No ${lacking}`, scopes });
    for (const { method, path } of ENDPOINTS.filter(({ scope }) => scope === lacking)) {
      const anonymous = await client(workspace).call(method, path);
      expect([anonymous.status, anonymous.headers.get("www-authenticate")], path).toEqual([401, "Bearer"]);
      expect((await client(workspace, secret).call(method, path)).body.message, path).toContain(
        `scope "${lacking}"`,
      );
    }
  }
  const writes = ENDPOINTS.filter(({ method }) => method !== "GET").map(
    ({ path, scope }) => `${scope} ${path}`,
  );
  expect(writes).toEqual([
    "data /reviews",
    "data /reviews/{reviewId}/inputs",
    "data /daily-data",
    "data /daily-data/withdrawals",
    "data /jobs/{jobId}",
    "events /events",
    "events /event-files",
    "events /event-sources",
    "ticks /ticks",
  ]);
  expect((await client(workspace).call("POST", "/commands/cast-vote")).status).toBe(404);
});
