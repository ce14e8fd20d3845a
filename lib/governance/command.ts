import type { z } from "zod";
import type { Queries } from "../db/database";
import type { LogEvent } from "../ledger/append";
import { sha256 } from "../ledger/hash";
import { parseInput } from "./fields";
import { cancelled, Refusal } from "./refusal";
import { whyNotPermitted, type Actor, type Permission } from "./roles";
import type { Workspace } from "./workspace";
import { onTheRecord } from "./write-lock";

export interface Context {
  workspace: Workspace;
  actor: Actor;
  /** Aborted if whoever asked has given up. Nothing is then written. */
  signal?: AbortSignal;
  /** Told of each long step as it starts. */
  report?: (step: string) => void;
}

export interface Committed<Response> {
  /** Every change of state is logged, so there is at least one. */
  events: LogEvent[];
  response: Response;
  /** Returned once with the response, and never stored. */
  secret?: Partial<Response>;
}

/** Runs under the write lock. It checks the state again, because that may have moved since `prepare`. */
export type Commit<Response> = (tx: Queries, now: Date) => Promise<Committed<Response>>;

export interface Command<Input, Response> {
  permission: Permission;
  run: (context: Context, input: unknown, idempotencyKey: string) => Promise<Response>;
  /** Never set. It carries the input's type to callers. */
  input?: Input;
}

/**
 * The one write path. `prepare` does the slow work, such as reading files and running the engine, with no
 * lock held. The change, its log entries and its receipt are then written in one transaction, or not at all.
 */
export function command<Schema extends z.ZodType, Response extends object>(definition: {
  name: string;
  permission: Permission;
  input: Schema;
  prepare: (input: z.output<Schema>, context: Context) => Commit<Response> | Promise<Commit<Response>>;
}): Command<z.input<Schema>, Response> {
  const { name, permission } = definition;

  async function run(context: Context, written: unknown, idempotencyKey: string): Promise<Response> {
    const { workspace, actor } = context;
    requirePermission(actor, permission);
    const input = parseInput(definition.input, written);
    const receipt = { key: `${actor.id}:${idempotencyKey}`, requestHash: hashRequest(name, input) };

    let commit: Commit<Response>;
    try {
      commit = await definition.prepare(input, context);
    } catch (error) {
      // A repeat of a request that succeeded finds the state already changed by its first run.
      const first = await replay<Response>(workspace.db, receipt);
      if (first) return first;
      throw error;
    }

    return onTheRecord(workspace, async (tx, log) => {
      const first = await replay<Response>(tx, receipt);
      if (first) return first;
      const current = await tx.user.findFirst({ where: { id: actor.id, active: true } });
      requirePermission(current ?? { ...actor, roles: [] }, permission);

      const now = workspace.now();
      const { events, response, secret } = await commit(tx, now);
      await log(actor, now, events);
      if (context.signal?.aborted) throw cancelled();
      await tx.commandReceipt.create({ data: { ...receipt, response: JSON.stringify(response) } });
      return { ...response, ...secret };
    });
  }
  return { permission, run };
}

export function requirePermission(actor: Actor, permission: Permission): void {
  const obstacle = whyNotPermitted(actor, permission);
  if (obstacle) throw new Refusal("forbidden", obstacle);
}

async function replay<Response>(
  db: Queries,
  { key, requestHash }: { key: string; requestHash: string },
): Promise<Response | null> {
  const receipt = await db.commandReceipt.findUnique({ where: { key } });
  if (!receipt) return null;
  if (receipt.requestHash !== requestHash)
    throw new Refusal("conflict", "That idempotency key was used for another request.");
  return JSON.parse(receipt.response) as Response;
}

/** Passwords are left out, because a fast hash of one would undo the slow hash that protects it. */
function hashRequest(name: string, input: unknown): string {
  const plain = (value: unknown): unknown => {
    if (value instanceof Uint8Array) return sha256(value);
    if (typeof value !== "object" || value === null) return value;
    return Object.entries(value).flatMap(([key, inner]) =>
      /password/i.test(key) ? [] : [[key, plain(inner)]],
    );
  };
  return sha256(JSON.stringify([name, plain(input)]));
}
