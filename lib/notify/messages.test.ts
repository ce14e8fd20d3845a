import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test, vi } from "vitest";
import { proposalsFor } from "../governance/events/proposal";
import { readEvent } from "../governance/events/stored-event";
import { parseNetworks } from "../governance/messages/webhook-target";
import { webhookTasks } from "../queries/inbox/webhook-tasks";
import { listDeliveries, listWebhooks } from "../queries/messages";
import { writeRulebook } from "../rulebook/write-rulebook";
import { committee, REASON } from "../testing/committee";
import { emptyDatabase, onBothDatabases } from "../testing/databases";
import { emptyQueue } from "../testing/queue";
import { mailReceiver, webReceiver } from "../testing/receivers";
import { messageDuties } from "./message-duties";
import { postWebhook } from "./post-webhook";
import { messageSettings } from "./settings";
import { webhookType } from "./tell-notices";

const ADDRESS = "https://groundwork.example.test";

/** A seated committee with one webhook and a mail server. `told` does a worker's round and returns what it sent. */
async function listening(connection) {
  const [web, mail] = [await webReceiver(), await mailReceiver()];
  onTestFinished(() => Promise.all([web.close(), mail.close(), vi.unstubAllEnvs()]));
  vi.stubEnv("SMTP_URL", mail.url);
  vi.stubEnv("SMTP_FROM", "Groundwork <index@example.test>");
  vi.stubEnv("GROUNDWORK_WEBHOOK_NETWORKS", "127.0.0.1");
  const c = await committee(connection);
  const { queue, runDue, skipWaits, logged } = await emptyQueue(connection);
  await c.seat();
  const hook = await c.run("admin", "add-webhook", { name: "Feed", url: `${web.url}/in?token=hush` });
  async function told() {
    // New duties remember nothing, like a worker that has just started.
    const { sweep, jobs } = messageDuties(c.workspace, queue, {
      ...messageSettings(c.workspace),
      address: ADDRESS,
    });
    await sweep();
    await runDue(jobs);
    return { mail: mail.messages.splice(0), web: web.requests.splice(0) };
  }
  return { ...c, ...hook, web, mail, queue, told, skipWaits, logged };
}

const subjects = ({ mail }) => mail.map((sent) => `${sent.for.split("@")[0]}: ${sent.subject}`).sort();

test("a review and an event reach those whom they await, and nothing under embargo leaves", async () => {
  const c = await listening(await emptyDatabase());
  const SECRET = /\bC\d\d\b|Name C|long enough|confidential|takeover/i;
  async function underEmbargo(people, subject) {
    const sent = await c.told();
    expect(subjects(sent)).toEqual(people.map((who) => `${who}: ${subject}`));
    expect(sent.web).toEqual([]);
    expect(JSON.stringify(sent)).not.toMatch(SECRET);
    return sent.mail[0];
  }
  async function published() {
    const sent = await c.told();
    const hooks = sent.web.map(({ body, headers }) => new Webhook(c.secret).verify(body, headers));
    return { ...sent, hooks: hooks.sort((a, b) => a.type.localeCompare(b.type)) };
  }
  const review = `${(await c.open()).rulebook.name}, March 2026: the review`;

  await c.override("C03", "force-out");
  await underEmbargo([]);
  await c.submit();
  const first = await underEmbargo(["ann", "ben", "cat"], `${review} awaits your vote`);
  expect(first.text).toContain(`${ADDRESS}/reviews/korea-tech-20-2026-03/approval`);
  await underEmbargo([]);
  await c.act("ann", "cast-vote", { choice: "send-back", comment: "Confidential doubts on Name C14." });
  await underEmbargo(["manager"], `${review} was sent back`);
  await c.run("cat", "choose-mail", { tasks: false, notices: true });
  await c.run("ben", "choose-mail", { tasks: true, notices: false });
  await c.act("manager", "submit-review", { note: "Confidential: C14 is right." });
  await underEmbargo(["ann", "ben"], `${review} awaits your vote`);
  await c.vote("ann", "ben", "cat");
  await underEmbargo(["manager"], `${review} has been approved`);

  await c.act("manager", "release-review");
  const release = await published();
  expect(release.hooks).toMatchObject([
    { type: "notice.published", data: { kind: "determination" } },
    { type: "review.released", data: { reviewId: "korea-tech-20-2026-03", eventId: null, madeUp: false } },
  ]);
  const final = release.mail.filter(({ subject }) => subject.endsWith("final changes"));
  expect(final.map((sent) => sent.for.split("@")[0]).sort()).toEqual(["ann", "auditor", "cat", "manager"]);
  // The scan can see a name where there is one.
  for (const sent of [final, release.web]) expect(JSON.stringify(sent)).toMatch(SECRET);

  c.setDay("2026-04-14");
  const facts = {
    type: "takeover",
    id: "C05",
    acceptance: "90%",
    announcedOn: "2026-04-14",
    date: "2026-04-20",
  };
  const [eventId] = (await c.run("manager", "record-event", facts)).eventIds;
  const proposal = async () => (await proposalsFor(c.workspace, await readEvent(c.db, eventId)))[0];
  const manage = async (name, input) =>
    c.run("manager", name, { eventId, series: "Asia Tech+", hash: (await proposal()).hash, ...input });
  const vote = async (who, choice) =>
    c.run(who, "vote-on-motion", { motionId: (await proposal()).motion.id, choice, comment: REASON });
  const treatment = `Asia Tech+: the treatment of event ${eventId}`;
  await manage("decide-event", { kind: "terms", effective: "2026-04-22", price: "1.3", reason: REASON });
  await manage("submit-event", { note: "Confidential terms." });
  await underEmbargo(["ann", "ben"], `${treatment} awaits your vote`);
  await vote("ann", "reject");
  await underEmbargo(["manager"], `${treatment} was sent back`);
  await manage("submit-event");
  for (const who of ["ann", "ben"]) await vote(who, "approve");
  await underEmbargo(["manager"], `${treatment} has been approved`);
  await manage("release-event");
  expect((await published()).hooks).toMatchObject([
    { type: "event.released", data: { eventId, reviewId: null, url: `${ADDRESS}/events/${eventId}` } },
  ]);

  const hold = { id: "h", indexId: "korea-tech-20", kind: "held", cause: "Name C02 fell by half." };
  await c.db.liveSpell.create({ data: { ...hold, startedAt: new Date() } });
  await underEmbargo(["manager"], `${review.split(",")[0]} is held until a manager releases it`);
  expect(JSON.stringify(c.logged)).not.toMatch(SECRET);
});

test("a quorum that is out of reach is told to the committee and its managers, and too few seats to an administrator", async () => {
  const c = await listening(await emptyDatabase());
  const review = `${(await c.open()).rulebook.name}, March 2026: the review`;
  await c.override("C03", "force-out");
  await c.approve();
  await c.told();
  await c.act("cat", "cast-vote", { choice: "abstain" });
  expect(subjects(await c.told())).toEqual(
    ["ann", "ben", "cat", "manager"].map((who) => `${who}: ${review} cannot reach its quorum`),
  );
  await c.vote("cat");
  expect(subjects(await c.told())).toEqual([`manager: ${review} has been approved`]);
  await c.act("cat", "declare-conflict", { interest: REASON, recused: true });
  expect(subjects(await c.told())).toEqual([
    "admin: The Asia Tech+ committee has too few members who can vote",
    ...["ann", "ben", "cat", "manager"].map((who) => `${who}: ${review} cannot reach its quorum`),
  ]);
});

test("a change of rules reaches its voters once it has been consulted on, and an appeal only its handler", async () => {
  const c = await listening(await emptyDatabase());
  const { rulebook } = await c.open().then(c.release);
  await c.told();
  const { changeId } = await c.run("manager", "propose-rule-change", {
    indexId: rulebook.id,
    title: "A confidential title",
    rationale: REASON,
    effectiveOn: "2026-09-21",
    rules: writeRulebook(rulebook).replace("enterAt: 15", "enterAt: 13"),
  });
  const complaint = { kind: "complaint", standing: "other", grounds: REASON, receivedOn: "2026-03-09" };
  const { appealId } = await c.act("admin", "lodge-appeal", { ...complaint, appellant: "Confidential Ltd" });
  expect(subjects(await c.told())).toEqual([]);

  await c.run("manager", "record-consultation", { changeId, party: "Users", response: REASON });
  await c.run("admin", "assign-appeal", { appealId, handlerId: "dan" });
  const sent = await c.told();
  expect(subjects(sent)).toEqual([
    ...["ann", "ben", "cat"].map((who) => `${who}: ${rulebook.name}: a change of rules awaits your vote`),
    "dan: A complaint awaits your decision",
  ]);
  const text = (who) => sent.mail.find((mail) => mail.for.startsWith(who)).text;
  expect(text("ann")).toContain(`${ADDRESS}/rule-changes/${changeId}`);
  expect(text("dan")).toContain(`${ADDRESS}/appeals#${appealId}`);
  expect(JSON.stringify(sent)).not.toMatch(/confidential|long enough/i);

  await c.run("admin", "assign-appeal", { appealId, handlerId: "dual" });
  expect(subjects(await c.told())).toEqual(["dual: A complaint awaits your decision"]);
  for (const who of ["ann", "ben", "cat"])
    await c.run(who, "vote-on-rule-change", { changeId, choice: "approve" });
  const approved = await c.told();
  expect(subjects(approved)).toEqual(
    ["ann", "auditor", "ben", "cat", "manager"].map(
      (who) => `${who}: ${rulebook.name}: A confidential title`,
    ),
  );
  expect(approved.web.map(({ body }) => JSON.parse(body))).toMatchObject([
    { type: "notice.published", data: { kind: "rule-change", url: `${ADDRESS}/notices` } },
  ]);
});

onBothDatabases("deliveries", (connect) => {
  test("a webhook is tried until it answers, can be sent again, and stops with its removal", async () => {
    const c = await listening(await connect());
    const { web, webhookId, workspace } = c;
    const status = async () => (await listDeliveries(workspace, false))[0];
    const kept = [await c.log(), await c.db.commandReceipt.findMany()];
    expect(JSON.stringify([kept, await listWebhooks(workspace)])).not.toContain(c.secret);
    expect(JSON.stringify(kept)).not.toContain("hush");

    await c.run("admin", "test-webhook", { webhookId });
    Object.assign(web, { answer: () => 307, headers: { location: `${web.url}/elsewhere` } });
    const { web: tried } = await c.told();
    expect(tried.map(({ url }) => url)).toEqual(["/in?token=hush"]);
    expect(await status()).toMatchObject({ state: "pending", outcome: expect.stringContaining("Redirects") });
    expect((await c.told()).web).toEqual([]);

    web.answer = () => 200;
    await c.skipWaits();
    const [{ headers, body }] = (await c.told()).web;
    expect(headers["webhook-id"]).toBe(tried[0].headers["webhook-id"]);
    expect(new Webhook(c.secret).verify(body, headers)).toMatchObject({ type: "webhook.tested" });
    expect(() => new Webhook(c.secret).verify(`${body} `, headers)).toThrow();
    expect(await status()).toMatchObject({ state: "delivered", attempts: 2 });
    expect(await listDeliveries(workspace, true)).toEqual([]);

    web.answer = () => 500;
    const again = () => c.run("admin", "resend-message", { deliveryId: headers["webhook-id"] });
    await again();
    let tries = 0;
    while ((await c.told()).web.length > 0 && ++tries < 20) await c.skipWaits();
    expect([tries, await status()]).toMatchObject([15, { state: "failed", attempts: 17 }]);

    await again();
    await c.told();
    await c.run("admin", "remove-webhook", { webhookId });
    await c.skipWaits();
    expect([(await c.told()).web, await status()]).toEqual([[], undefined]);
  });

  test("Retry-After is heeded for up to a day, and a worker's death on the last try fails the message", async () => {
    const connection = await connect();
    const c = await listening(connection);
    const hoursAfter = async (asked) => {
      Object.assign(c.web, { answer: () => 429, headers: { "retry-after": asked } });
      await c.skipWaits();
      await c.told();
      const { rows } = await connection.sql(
        "SELECT round(extract(epoch FROM start_after - now()) / 3600)::int AS hours FROM pgboss.job",
      );
      return rows[0].hours;
    };
    await c.run("admin", "test-webhook", { webhookId: c.webhookId });
    const inFiveHours = new Date(Date.now() + 5 * 3_600_000).toUTCString();
    const waits = [];
    for (const asked of ["7200", inFiveHours, "9".repeat(30), "soon"]) waits.push(await hoursAfter(asked));
    expect(waits).toEqual([2, 5, 24, 0]);

    await connection.sql(
      "UPDATE pgboss.job SET state = 'active', retry_count = retry_limit, started_on = now() - interval '61 s'",
    );
    const { jobs } = messageDuties(c.workspace, c.queue, messageSettings(c.workspace));
    await c.queue.maintain(jobs);
    await c.queue.maintain(jobs);
    expect(await listDeliveries(c.workspace, true)).toMatchObject([
      { state: "failed", attempts: 5, outcome: expect.stringContaining("A worker stopped") },
    ]);
  });
});

test("a 410 disables the webhook until an administrator enables it, and what it missed can be sent", async () => {
  const c = await listening(await emptyDatabase());
  const ask = (name) => c.run("admin", name, { webhookId: c.webhookId });
  for (const status of [500, 410]) {
    c.web.answer = () => status;
    await ask("test-webhook");
    await c.told();
  }
  c.web.answer = () => 204;
  await c.open().then(c.release);
  await c.skipWaits();
  expect((await c.told()).web).toEqual([]);
  const missed = await c.db.delivery.findMany({
    where: { webhookId: c.webhookId },
    orderBy: { type: "asc" },
  });
  expect(missed.map(({ type, state }) => `${type} ${state}`)).toEqual([
    "review.released failed",
    "webhook.tested failed",
    "webhook.tested failed",
  ]);
  expect(await webhookTasks(c.context("admin"))).toMatchObject([{ title: "The webhook “Feed” is disabled" }]);
  const resend = () => c.run("admin", "resend-message", { deliveryId: missed[0].id });
  await expect(resend()).rejects.toThrow("is disabled");
  await expect(ask("test-webhook")).rejects.toThrow("is disabled");

  await ask("enable-webhook");
  await resend();
  expect((await c.told()).web.map(({ body }) => JSON.parse(body).type)).toEqual(["review.released"]);
  expect(await c.log({ action: "enable-webhook" })).toHaveLength(1);
});

test("e-mail waits out a busy server, gives up on an unknown address, and heeds a change of mind", async () => {
  const c = await listening(await emptyDatabase());
  await c.open();
  await c.submit();
  c.mail.refuse = (address) => (address.startsWith("ann") ? 550 : 451);
  expect((await c.told()).mail).toEqual([]);
  const trouble = async () =>
    (await listDeliveries(c.workspace, false)).map(({ to, state, subject }) => `${to} ${state}: ${subject}`);
  expect(await trouble()).toEqual(
    ["ann@example.test failed", "ben@example.test pending", "cat@example.test pending"].map(
      (row) => `${row}: Something awaits them`,
    ),
  );
  c.mail.refuse = () => undefined;
  await c.run("cat", "choose-mail", { tasks: false, notices: false });
  await c.skipWaits();
  expect((await c.told()).mail.map((sent) => sent.for)).toEqual(["ben@example.test"]);
  expect(await trouble()).toHaveLength(1);
});

test("a loopback receiver is reached only if the setting allows it, by address or by name", async () => {
  const web = await webReceiver();
  onTestFinished(web.close);
  const post = (url, networks) =>
    postWebhook({ url, secret: "whsec_AAAA" }, { id: "1", body: "{}" }, parseNetworks(networks));
  for (const url of [web.url, web.url.replace("127.0.0.1", "localhost")]) {
    expect(await post(url, "10.0.0.0/8")).toMatchObject({ outcome: expect.stringContaining("not a public") });
    expect(web.requests).toEqual([]);
    expect(await post(url, "127.0.0.1")).toMatchObject({ result: "delivered" });
    web.requests.pop();
  }
});

test("wrong settings are refused, and the demo heeds none", () => {
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv("SMTP_URL", "mail.example.test");
  vi.stubEnv("SMTP_FROM", "");
  vi.stubEnv("GROUNDWORK_WEBHOOK_NETWORKS", "127.0.0.1");
  expect(() => messageSettings({ demo: false })).toThrow("SMTP_URL must look like");
  vi.stubEnv("SMTP_URL", "smtp://mail.example.test");
  expect(() => messageSettings({ demo: false })).toThrow("SMTP_FROM");
  expect(messageSettings({ demo: true })).toMatchObject({ mail: null, networks: { rules: [] } });
});

test("a recalculation of levels is told apart from that of a review", () => {
  expect([null, "r"].map((reviewId) => webhookType({ kind: "recalculation", reviewId }))).toEqual([
    "levels.recalculated",
    "review.recalculated",
  ]);
});

test("a message says which notices it supersedes, and one that is sent after its notice was retracted says so", async () => {
  const c = await listening(await emptyDatabase());
  await c.open();
  await c.override("C03", "force-out");
  await c.approve().then(() => c.vote("cat"));
  await c.act("manager", "release-review");
  const dataOf = ({ web }, type) =>
    web
      .map(({ body, headers }) => new Webhook(c.secret).verify(body, headers))
      .find((hook) => hook.type === type).data;
  const first = await c.told();
  const [release, decision] = [dataOf(first, "review.released"), dataOf(first, "notice.published")];
  expect(decision).toMatchObject({ status: "current", supersededBy: null, supersedes: [] });
  expect(JSON.stringify(first)).not.toContain(REASON);

  await c.amend();
  const decisionId = decision.noticeId;
  await c.act("manager", "withdraw-decision", { decisionId, reason: REASON });
  await c.release();
  const second = await c.told();
  const retraction = dataOf(second, "notice.retracted");
  expect([dataOf(second, "review.amended").supersedes, retraction.supersedes]).toEqual([
    [release.noticeId],
    [decisionId],
  ]);
  expect(second.mail.find(({ subject }) => subject.endsWith("amendment")).text).toContain(
    `It supersedes the notice “${release.title}”`,
  );

  const where = { subject: decision.title, OR: [{ userId: "ann" }, { webhookId: c.webhookId }] };
  for (const { id } of await c.db.delivery.findMany({ where }))
    await c.run("admin", "resend-message", { deliveryId: id });
  const again = await c.told();
  expect(dataOf(again, "notice.published")).toEqual({
    ...decision,
    status: "retracted",
    supersededBy: retraction.noticeId,
  });
  expect(again.mail).toMatchObject([
    {
      subject: `RETRACTED: ${decision.title}`,
      text: expect.stringContaining("This notice was retracted on"),
    },
  ]);
});
