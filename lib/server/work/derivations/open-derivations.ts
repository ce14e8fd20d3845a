import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { deserialize, serialize } from "node:v8";
import { LRUCache } from "lru-cache";
import { JOB_LANES, type Derivations, type Found, type Question } from "../../../compute/derivations";
import type { Pending, Progress } from "../../../compute/progress";
import type { Derivation } from "../../../db/generated/client";
import type { Job } from "../../../jobs/job";
import type { Queue } from "../../../jobs/queue";
import { sha256 } from "../../../ledger/hash";
import { dropParts, readParts, writeParts } from "../../../ledger/parts";
import { GIVEN_UP, handOn, SILENT_MS, standingOf } from "../lease";
import { askedOf, derivationJob, derivationLease, madeOf, type Setting } from "./derivation-job";
import { forget } from "./forget-results";

export interface OpenDerivations extends Derivations {
  jobs: Job[];
  /** Drops the work in hand, which another worker can do again, and lets go of whoever waits here. */
  stop: () => void;
}

const POLL_MS = 200;
/** An idle worker looks at the queue twice in this time. */
const UNCLAIMED_MS = 5000;
const LONGEST_WAIT_MS = 10 * 60_000;

const WAITING: Pending = { progress: { step: "Waiting for a worker" } };
const STARTING: Pending = { progress: { step: "Starting" } };
const STOPPING: Pending = { fault: "The server is stopping. It is safe to try again." };

export function openDerivations(setting: Omit<Setting, "stopping">, queue: Queue): OpenDerivations {
  const { workspace, build } = setting;
  const { db } = workspace;
  const stopping = new AbortController();
  const jobOf = (lane: Question["task"]["lane"]): Job =>
    derivationJob({ ...setting, stopping: stopping.signal }, lane);
  const keyOf = ({ task, given }: Question): string =>
    sha256(JSON.stringify([build, task.name, task.identity?.(given) ?? given]));
  const since = (moment: Date): number => workspace.now().getTime() - moment.getTime();

  // A room full of people who ask for one result wait for one read of it.
  const results = new LRUCache<string, { outcome: unknown }, Derivation>({
    maxSize: 192 * 1024 * 1024,
    ignoreFetchAbort: true,
    async fetchMethod(_key, _stale, { context: row, options }) {
      options.size = row.madeSize ?? 0;
      return { outcome: deserialize(await readParts(db, madeOf(row), options.size)) as unknown };
    },
  });

  /** Of several first requests at once, one makes the row and the job. */
  async function begin(key: string, { task, given, fresh }: Question): Promise<void> {
    const stored = await db.blob.findMany({
      where: { hash: { in: fresh.map(({ hash }) => hash) } },
      select: { hash: true },
    });
    const unstored = fresh.filter(({ hash }) => !stored.some((blob) => blob.hash === hash));
    const [owner, now, asked] = [randomUUID(), workspace.now(), serialize({ given, fresh: unstored })];
    await writeParts(db, askedOf(owner), asked);
    const { count } = await db.derivation.createMany({
      data: { key, owner, task: task.name, createdAt: now, seenAt: now, askedSize: asked.length },
      skipDuplicates: true,
    });
    await (count > 0 ? queue.add(jobOf(task.lane), { key, build }) : dropParts(db, owner));
  }

  function queueAgain(row: Derivation, { task }: Question): Promise<void> {
    const { key } = row;
    return handOn(workspace, derivationLease(row), row, async (tx) => {
      await tx.derivation.update({ where: { key }, data: { seenAt: workspace.now() } });
      await queue.add(jobOf(task.lane), { key, build }, { tx });
    });
  }

  async function look(key: string, question: Question): Promise<Found> {
    const known = results.get(key);
    if (known) return known;
    const row = await db.derivation.findUnique({ where: { key } });
    if (row?.madeSize) {
      // A result that has lost a part is simply worked out again.
      const found = await results.fetch(key, { context: row }).catch(() => forget(db, row));
      return found ?? look(key, question);
    }
    if (stopping.signal.aborted) return STOPPING;
    if (!row) return begin(key, question).then(() => WAITING);

    const standing = standingOf(row, workspace.now());
    const fault = row.fault ?? (standing === "given-up" ? GIVEN_UP : null);
    // A fault is told once, so that to ask again is to try again.
    if (fault) return forget(db, row).then(() => ({ fault }));
    if (standing === "running")
      return row.progress ? { progress: JSON.parse(row.progress) as Progress } : STARTING;
    // A job that nobody takes may have been lost, or taken by a worker of another release.
    if (standing === "silent" || since(row.seenAt) > SILENT_MS) await queueAgain(row, question);
    return WAITING;
  }

  return {
    ask: (question) => look(keyOf(question), question),
    async waitFor(question) {
      const [key, start] = [keyOf(question), workspace.now()];
      for (;;) {
        const found = await look(key, question);
        if (!("progress" in found) || since(start) > LONGEST_WAIT_MS) return found;
        if (found === WAITING && since(start) > UNCLAIMED_MS)
          await jobOf(question.task.lane).run({ key, build }, { last: true });
        await setTimeout(POLL_MS);
      }
    },
    jobs: JOB_LANES.map(jobOf),
    stop: () => stopping.abort(),
  };
}
