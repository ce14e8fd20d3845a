import { expect, onTestFinished, test, vi } from "vitest";
import { ENDPOINTS } from "../../api/all-endpoints";
import { sha256 } from "../../ledger/hash";
import { messageDuties } from "../../notify/message-duties";
import { messageSettings } from "../../notify/settings";
import { publicFile, subscriberFile } from "../../papers/outside-files";
import { noticeFeed } from "../../queries/audience/notice-feed";
import { publicProfile } from "../../queries/audience/public-index";
import { client } from "../../testing/api-client";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { emptyDatabase } from "../../testing/databases";
import { afterMarch, ASIA_TOP } from "../../testing/event-desk";
import { line } from "../../testing/lines";
import { id, range } from "../../testing/market";
import { pdfPages } from "../../testing/pdf";
import { emptyQueue } from "../../testing/queue";
import { mailReceiver, webReceiver } from "../../testing/receivers";
import { about, textOf, withoutParts } from "../notices/notice-parts";
import { createToken } from "../people/commands/create-token";
import { routineDesk } from "../../testing/routine";

const KOREA = "korea-tech-20";
const ADDRESS = "https://groundwork.example.test";

/** A subscriber who has signed in and made a token. */
async function subscriber(c, ...indexIds) {
  const name = indexIds.join(".");
  const person = { name, email: `${name}@fund.test`, roles: ["subscriber"], indexIds };
  const { userId } = await c.run("admin", "add-person", person);
  const actor = await c.db.user.update({ where: { id: userId }, data: { passwordHash: "unused" } });
  const context = { workspace: c.workspace, actor };
  const token = (scopes, title = "Feed") =>
    createToken.run(context, { name: title, scopes }, `token-${title}`);
  const api = client(c.workspace, (await token(["read", "files"])).secret);
  return {
    ...{ userId, context, token, ...api },
    notices: async () => (await api.get("/notices")).body.notices,
    change: (access) =>
      c.run("admin", "change-person", { userId, roles: ["subscriber"], active: true, ...access }),
  };
}

test("a notice without some of its paragraphs is the rest of them, whichever they are", () => {
  const paragraphs = [about(["a"], "A\n\nA"), "Common", about(["b"], "B"), about(["c"], "C")];
  const { body, parts } = textOf(...paragraphs, false, "");
  for (let chosen = 0; chosen < 8; chosen++) {
    const cut = parts.filter((_, place) => chosen & (1 << place));
    const kept = paragraphs.filter((one) => !cut.some((part) => part.about === one.about));
    expect(withoutParts(body, cut)).toBe(kept.map((one) => one.text ?? one).join("\n\n"));
  }
});

test("a subscriber's token opens only what is published of their own indices, and only so often", async () => {
  const c = await committee();
  const [fund, other] = [await subscriber(c, KOREA), await subscriber(c, "geis")];
  const person = { name: "Both", email: "both@fund.test" };
  for (const [access, message] of [
    [{ roles: ["subscriber", "auditor"] }, "no other role"],
    [{ roles: ["auditor"], indexIds: [KOREA] }, "Only a subscriber"],
    [{ roles: ["subscriber"], indexIds: ["nikkei"] }, "no index “nikkei”"],
  ])
    await expect(c.run("admin", "add-person", { ...person, ...access })).rejects.toThrow(message);
  for (const scope of ["data", "events", "ticks", "calendar"])
    await expect(fund.token([scope], scope)).rejects.toMatchObject({ kind: "forbidden" });

  await c.open();
  await c.override("C03", "force-out");
  await c.approve().then(() => c.vote("cat"));
  const publications = async () => (await fund.get(`/indices/${KOREA}/publications`)).body.publications;
  expect([await publications(), await fund.notices()]).toEqual([[], []]);
  await c.announce();
  await c.act("manager", "release-review");
  await c.amend();
  await c.override("C04", "force-out");

  const [final, announced] = await publications();
  expect([final.kind, announced.kind, announced.superseded]).toEqual(["release", "announcement", true]);
  for (const { publication, files } of [final, announced])
    for (const { file, sha256: hash } of files) {
      const { body } = await fund.get(`/indices/${KOREA}/publications/${publication}/${file}`);
      expect(sha256(body), file).toBe(hash);
      expect(body.toString(), file).not.toContain(REASON);
    }
  const finalFile = (file) => fund.get(`/indices/${KOREA}/publications/${final.publication}/${file}`);
  expect((await finalFile("constituents.csv")).body.toString()).toContain("C04");
  expect((await finalFile("committee-pack.pdf")).body.message).toMatch(/^file must be constituents.csv, /);
  expect((await other.get(`/indices/geis/publications/${final.publication}/constituents.csv`)).status).toBe(
    404,
  );
  expect((await fund.notices()).map(({ kind }) => kind).sort()).toEqual([
    "announcement",
    "determination",
    "release",
  ]);
  expect(await other.notices()).toEqual([]);
  expect((await other.get("/indices")).body.indices.map((index) => index.id)).toEqual(["geis"]);

  // Every address is tried, so one that is added later fails here unless it is closed.
  const opened = async (who) => {
    const ids = [];
    for (const { id: name, method, path } of ENDPOINTS) {
      const url = path
        .replace("{indexId}", KOREA)
        .replace("{reviewId}", `${KOREA}-2026-03`)
        .replace(/\{\w+\}/g, "1");
      if ((await who.call(method, `${url}?indexId=geis`)).status !== 403) ids.push(name);
    }
    return ids.sort().join(" ");
  };
  expect(await opened(fund)).toBe(
    "getDailyFile getIndexFile getLevels getPublishedFile listDailyFiles listIndexFiles listIndexPublications listIndices listNotices",
  );
  expect(await opened(other)).toBe("listIndices listNotices");
  const day = { date: "2026-03-23", indexId: KOREA };
  await expect(subscriberFile(other.context, KOREA, "constituents", day)).rejects.toMatchObject({
    kind: "forbidden",
  });
  await expect(subscriberFile(other.context, "geis", "constituents", day)).rejects.toMatchObject({
    kind: "not-found",
  });
  await fund.change({ indexIds: ["geis"] });
  expect(await opened(fund)).toBe("listIndices listNotices");
  expect((await c.log({ action: "change-person" }))[0]).toMatchObject({
    before: `Subscriber to ${KOREA}`,
    after: "Subscriber to geis",
  });

  vi.stubEnv("GROUNDWORK_REQUESTS_PER_MINUTE", "2");
  onTestFinished(() => vi.unstubAllEnvs());
  const second = client(c.workspace, (await fund.token(["read"], "Second")).secret);
  const staff = client(
    c.workspace,
    (await c.run("ann", "create-token", { name: "Own", scopes: ["read"] })).secret,
  );
  const answers = [];
  for (const [seconds, who] of [
    [0, fund],
    [10, second],
    [20, fund],
    [20, other],
    [59.5, second],
    [60, fund],
    [60, staff],
    [60, staff],
    [60, staff],
  ]) {
    c.workspace.now = () => new Date(Date.parse("2026-03-12T00:00:00Z") + seconds * 1000);
    const { status, headers } = await who.get("/notices");
    answers.push(status === 429 ? `wait ${headers.get("retry-after")}` : status);
  }
  expect(answers).toEqual([200, 200, "wait 40", 200, "wait 1", 200, 200, 200, 200]);
});

test("of two indices that are reviewed together, each subscriber gets one's files, levels and differences", async () => {
  const c = await afterMarch(ASIA_TOP, "asia-top-capped");
  const [plain, capped] = [await subscriber(c, "asia-top"), await subscriber(c, "asia-top-capped")];
  const names = async (who, index) =>
    (await who.get(`/indices/${index}/publications`)).body.publications[0].files.map(({ file }) => file);
  expect((await names(plain, "asia-top")).filter((file) => !file.startsWith("reserve."))).toEqual([
    "asia-top-constituents.csv",
    "asia-top-constituents.xlsx",
  ]);
  expect(await names(capped, "asia-top-capped")).toContain("workbook.xlsx");
  expect((await names(capped, "asia-top-capped")).join()).not.toContain("asia-top");
  expect((await capped.get("/indices/asia-top-capped/levels?subIndex=asia-top")).status).toBe(403);

  await c.amend();
  await c.override("C03", "force-out", "manager", "3.1.1");
  await c.approve().then(() => c.vote("cat"));
  await c.act("manager", "release-review");
  const amendment = async (who) => (await who.notices()).find(({ kind }) => kind === "amendment");
  const [ofPlain, ofCapped] = [await amendment(plain), await amendment(capped)];
  expect([ofPlain.indexId, ofCapped.indexId]).toEqual(["asia-top", "asia-top-capped"]);
  expect(ofPlain.body).toContain("Asia Top constituents:");
  expect(ofPlain.body).not.toMatch(/Capped constituents|List of changes/);
  expect(ofCapped.body).toContain("Asia Top Capped constituents:");
  expect(ofCapped.body).not.toContain("Asia Top constituents");

  // As an earlier release stored it.
  await c.db.notice.updateMany({ data: { parts: null } });
  expect((await amendment(plain)).body).toMatch(/^This notice covers other indices too.*left out\.$/);
  const { body: whole } = await c.db.notice.findFirst({ where: { kind: "amendment" } });
  expect((await amendment(await subscriber(c, "asia-top", "asia-top-capped"))).body).toBe(whole);
});

test("an event in two indices of a series reaches each subscriber, by e-mail and webhook, as their own part", async () => {
  const [web, mail] = [await webReceiver(), await mailReceiver()];
  onTestFinished(() => Promise.all([web.close(), mail.close(), vi.unstubAllEnvs()]));
  vi.stubEnv("SMTP_URL", mail.url);
  vi.stubEnv("SMTP_FROM", "index@example.test");
  vi.stubEnv("GROUNDWORK_WEBHOOK_NETWORKS", "127.0.0.1");
  const connection = await emptyDatabase();
  const securities = range(1, 45).map((rank) => line(id(rank), "MY", (100 - rank) * 1e9));
  const c = await afterMarch({ securities }, "asean-all-share", { connection });
  c.setDay("2026-03-10");
  await c.open({}, { indexId: "asean-40" });
  await c.release();
  c.setDay("2026-04-14");
  const { queue, runDue } = await emptyQueue(connection);
  const { sweep, jobs } = messageDuties(c.workspace, queue, {
    ...messageSettings(c.workspace),
    address: ADDRESS,
  });
  async function sent() {
    await sweep();
    await runDue(jobs);
    const hooks = web.requests.splice(0).map(({ url, body }) => ({ to: url.slice(1), ...JSON.parse(body) }));
    return { hooks, letters: mail.messages.splice(0).filter((one) => one.for.endsWith("@fund.test")) };
  }
  await sent();
  const funds = {};
  for (const index of ["asean-40", "asean-all-share", KOREA]) {
    const { userId } = (funds[index] = await subscriber(c, index));
    await c.run("admin", "add-webhook", { name: index, url: `${web.url}/${index}`, userId });
  }
  await expect(c.run("admin", "add-webhook", { name: "Ann", url: web.url, userId: "ann" })).rejects.toThrow(
    "active subscriber",
  );

  await c.record({ type: "split", id: "C01", ratio: 2 });
  await c.pass();
  const { hooks, letters } = await sent();
  expect(hooks.map(({ to }) => to).sort()).toEqual(["asean-40", "asean-all-share"]);
  expect(letters).toHaveLength(2);
  for (const [index, own, other] of [
    ["asean-40", "ASEAN 40", "ASEAN All-Share"],
    ["asean-all-share", "ASEAN All-Share", "ASEAN 40"],
  ]) {
    const { data } = hooks.find(({ to }) => to === index);
    const { text } = letters.find((one) => one.for.startsWith(index));
    expect(data).toMatchObject({ indexId: index, url: `${ADDRESS}/subscriptions/${index}` });
    for (const told of [data.body, text, (await funds[index].notices())[0].body]) {
      expect(told).toContain(`${own}\n20 Apr 2026`);
      expect(told).not.toContain(other);
    }
  }

  // A routine list sends one e-mail. The 41st company is not among the 40.
  const routine = routineDesk(c);
  await routine.delegate({ series: "ASEAN" });
  for (const company of ["C02", "C41"]) await c.record({ type: "split", id: company, ratio: 2 });
  await routine.submitList();
  await routine.releaseList();
  const listed = await sent();
  const told = (index) =>
    listed.letters.filter((one) => one.for.startsWith(index)).map(({ text }) => text.match(/C\d\d/g));
  expect([told("asean-40"), told("asean-all-share"), told(KOREA)]).toEqual([[["C02"]], [["C02", "C41"]], []]);
  expect(JSON.stringify(listed.hooks.filter(({ to }) => to === "asean-40"))).not.toMatch(/C41|All-Share/);

  await loadDaily(c.context("manager"), {
    prices: securities.map((row) => ({ id: row.id, date: "2026-04-14", price: row.price })),
  });
  await publishDaily(c.context("manager"), undefined, { indexIds: ["asean-40", "asean-all-share"] });
  await sweep();
  await funds["asean-all-share"].change({ indexIds: [KOREA] });
  const ready = (await sent()).hooks;
  expect(ready.map(({ to, type }) => `${to} ${type}`)).toEqual(["asean-40 files.ready"]);
  expect(new Set(ready[0].data.days.map(({ indexId }) => indexId))).toEqual(new Set(["asean-40"]));
  expect(await c.db.delivery.count({ where: { state: "dropped" } })).toBe(1);
});

test("a public index shows what has been published, and nothing that is loaded, proposed or under embargo", async () => {
  const c = await afterMarch();
  const manager = c.context("manager");
  const views = () => [
    publicProfile(c.workspace, KOREA),
    noticeFeed(c.workspace, KOREA, ADDRESS),
    publicFile(c.workspace, KOREA, "factsheet.pdf"),
    publicFile(c.workspace, KOREA, "methodology.pdf"),
  ];
  const refusals = async () => (await Promise.allSettled(views())).map(({ reason }) => reason?.kind);
  expect(await refusals()).toEqual(Array(4).fill("not-found"));
  await c.run("admin", "set-public", { indexId: KOREA, public: true });

  const weight = Number((await c.review()).result.lines.find((held) => held.id === "C01").weight);
  const closes = (date, first) =>
    STANDARD.securities.map((row) => ({ id: row.id, date, price: row.id === "C01" ? first : 1 }));
  await loadDaily(manager, { prices: [...closes("2026-04-06", 1), ...closes("2026-04-13", 1.2)] });
  await publishDaily(manager);
  const [profile, feed, factsheet] = await Promise.all(views());
  const gain = weight * 0.2;
  expect(profile.performance.last).toEqual({
    date: "2026-04-13",
    value: expect.closeTo(1000 * (1 + gain), 6),
  });
  expect(profile.performance.returns).toMatchObject([
    { period: "One week", by: { capital: expect.closeTo(gain, 9) } },
  ]);
  expect(profile.members).toMatchObject({ count: 20, date: "2026-04-13", at: "close" });
  expect(profile.members.largest[0]).toMatchObject({
    id: "C01",
    weight: expect.closeTo((weight * 1.2) / (1 + gain), 9),
  });
  expect(profile.reviews.map(({ month }) => month)).toEqual(["2026-09", "2027-03", "2027-09", "2028-03"]);
  const [front] = await pdfPages(factsheet.bytes);
  expect(front).toContain(
    (1000 * (1 + gain)).toLocaleString("en-GB", { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
  );
  expect(front).toContain("Name C01");

  await loadDaily(manager, { prices: [...closes("2026-04-13", 1.3), ...closes("2026-04-14", 1.4)] });
  await c.record({ type: "split", id: "C01", ratio: 2 });
  await c.manage("submit-event");
  await c.amend();
  await c.override("C03", "force-out");
  expect((await Promise.all(views())).slice(0, 3)).toEqual([profile, feed, factsheet]);

  await c.db.notice.updateMany({ data: { title: 'A <b>&"\u000b title' } });
  expect(await noticeFeed(c.workspace, KOREA, ADDRESS)).toContain(
    "<title>A &#60;b&#62;&#38;&#34; title</title>",
  );
  await c.run("admin", "set-public", { indexId: KOREA, public: false });
  expect(await refusals()).toEqual(Array(4).fill("not-found"));
});
