import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { TLSSocket } from "node:tls";
import { describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { log } from "../diagnostics/log";
import { openQueue } from "../jobs/queue";
import {
  closedAfterTest,
  hasServer,
  MIGRATIONS,
  newServerDatabase,
  scratchFolder,
} from "../testing/databases";
import { ask } from "../testing/postgres-server";
import { connectServer, withSession } from "./connect";
import { migrate } from "./migrate";

/** Answers PostgreSQL's request for TLS with a certificate of its own, and passes the rest to the test server. */
async function behindPrivateCertificate() {
  const folder = scratchFolder();
  const request = "req -x509 -newkey ed25519 -nodes -subj /CN=localhost -keyout key.pem -out cert.pem";
  execFileSync("openssl", request.split(" "), { cwd: folder, stdio: "pipe" });
  const [key, cert] = ["key", "cert"].map((name) => readFileSync(`${folder}/${name}.pem`));
  const server = createServer((socket) =>
    socket.once("data", () => {
      socket.write("S");
      const outer = new TLSSocket(socket, { isServer: true, key, cert });
      const inner = connect(`${inject("postgresSocket")}/.s.PGSQL.5432`);
      outer.on("error", () => undefined).on("close", () => inner.destroy());
      outer.pipe(inner).pipe(outer);
    }),
  );
  await once(server.listen(0, "localhost"), "listening");
  onTestFinished(() => void server.close());
  return { url: `postgresql://test@localhost:${server.address().port}/postgres`, cert: `${folder}/cert.pem` };
}

describe.skipIf(!hasServer)("a PostgreSQL server (skipped if none is installed)", () => {
  test("a database that is not UTF8 gets no new workspace, and an old one in it opens with a warning", async () => {
    const url = await newServerDatabase("ENCODING 'SQL_ASCII' TEMPLATE template0");
    await expect(connectServer(url, MIGRATIONS)).rejects.toThrow(
      "encoding is SQL_ASCII, and a workspace needs UTF8",
    );
    expect(await ask(url, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);

    await withSession({ url, folder: "" }, (session) => migrate(session, MIGRATIONS));
    await ask(url, `INSERT INTO "Workspace" (id, demo, "createdAt") VALUES ('w', false, now())`);
    const warned = vi.spyOn(log, "warn").mockReturnValue();
    onTestFinished(() => warned.mockRestore());
    expect(await closedAfterTest(await connectServer(url, MIGRATIONS)).db.workspace.count()).toBe(1);
    expect(warned.mock.calls).toMatchObject([["database-not-utf8", { encoding: "SQL_ASCII" }]]);
  });

  test.skipIf(spawnSync("openssl", ["version"]).error)(
    "a private certificate is explained, and is taken once it is named",
    async () => {
      const { url, cert } = await behindPrivateCertificate();
      const open = (query) =>
        withSession({ url: `${url}?${query}`, folder: "" }, (session) => session.query("SELECT 1 AS one"));
      await expect(open("sslmode=require")).rejects.toThrow(
        /is not signed by a trusted authority.*sslrootcert=/,
      );
      for (const query of [`sslmode=verify-full&sslrootcert=${cert}`, "sslmode=no-verify"])
        expect((await open(query)).rows).toEqual([{ one: 1 }]);
    },
  );

  test("processes that start together make the queue's tables once", async () => {
    const url = await newServerDatabase();
    const connections = await Promise.all([1, 2, 3, 4].map(() => connectServer(url, MIGRATIONS)));
    await Promise.all(
      connections.map(closedAfterTest).map(async (connection, number) => {
        const queue = await openQueue(connection, log);
        const job = {
          name: `own${number}`,
          ownQueue: true,
          retries: 0,
          firstWaitSeconds: 0,
          limitSeconds: 60,
        };
        await queue.add(job, {});
        await queue.close();
      }),
    );
    expect(await ask(url, "SELECT FROM pgboss.job")).toHaveLength(4);
  });
});
