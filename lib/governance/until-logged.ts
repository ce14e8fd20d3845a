import { LRUCache } from "lru-cache";
import { lastEntry } from "../ledger/read-entries";
import { rememberedBy } from "./remember";
import type { Workspace } from "./workspace";

const KEPT = 100;

/**
 * Makes a place for answers that hold until the log grows, since every change is logged. `terms` must name all else
 * that an answer depends on, such as the day. An answer is shared between people: never change it.
 */
export function untilLogged<Value>(): (
  workspace: Pick<Workspace, "id" | "db">,
  terms: readonly unknown[],
  work: () => Promise<Value>,
) => Promise<Value> {
  const placeOf = rememberedBy(
    (db: Workspace["db"]) => db,
    () => ({ head: "", answers: new LRUCache<string, Promise<Value>>({ max: KEPT }) }),
  );
  return async ({ id, db }, terms, work) => {
    const head = `${id} ${(await lastEntry(db))?.hash}`;
    const place = placeOf(db);
    if (place.head !== head) place.answers.clear();
    place.head = head;
    const key = JSON.stringify(terms);
    const answer = place.answers.get(key) ?? work();
    place.answers.set(key, answer);
    return answer.catch((error: unknown) => {
      place.answers.delete(key);
      throw error;
    });
  };
}
