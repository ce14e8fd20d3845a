import { randomUUID } from "node:crypto";
import type { Queries } from "../../db/database";
import { sha256 } from "../../ledger/hash";
import { SIGN_IN } from "../limits";
import type { Workspace } from "../workspace";
import { passwordMatches } from "./passwords";
import type { SignedIn } from "./sessions";

const accountKey = (email: string): string => sha256(`account ${email}`);

/** Guesses at a password that has been replaced, or that has now been given, say nothing of the next attempt. */
export async function forgetGuesses(db: Queries, email: string): Promise<void> {
  await db.signInAttempt.deleteMany({ where: { account: accountKey(email) } });
}

/** Wrong guesses are counted for each address and each client, whether or not the address is anyone's. */
export async function signInByPassword(
  { db, now }: Workspace,
  email: string,
  password: string,
  client: string,
): Promise<SignedIn | "wrong" | "too-many"> {
  const at = now();
  const [account, origin] = [accountKey(email), sha256(`client ${client}`)];
  await db.signInAttempt.deleteMany({
    where: { at: { lt: new Date(at.getTime() - SIGN_IN.minutes * 60_000) } },
  });
  // The attempt is written before it is counted, so that guesses sent together cannot all get in under the limit.
  const { id } = await db.signInAttempt.create({ data: { id: randomUUID(), account, origin, at } });
  if (
    (await db.signInAttempt.count({ where: { account } })) > SIGN_IN.perAccount ||
    (await db.signInAttempt.count({ where: { origin } })) > SIGN_IN.perClient
  ) {
    await db.signInAttempt.deleteMany({ where: { id } });
    return "too-many";
  }
  const user = await db.user.findFirst({ where: { email, active: true } });
  if (!(await passwordMatches(password, user?.passwordHash)) || !user) return "wrong";
  await forgetGuesses(db, email);
  return user;
}
