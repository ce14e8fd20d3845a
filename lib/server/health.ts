import type { IncomingMessage, ServerResponse } from "node:http";
import { setTimeout } from "node:timers/promises";
import { OUTAGE_MESSAGES, outageOf, requireRoom, type Outage } from "../db/outage";
import { runtime } from "./runtime";

export interface Health {
  status: "ok" | "starting" | "stopping" | Outage;
  message?: string;
}

export type Phase = "starting" | "ok" | "stopping";

const ANSWER_WITHIN_MS = 5000;

/** Answers the two routes that need no sign-in and no page, and says whether the request was for one of them. */
export function answerHealth({ url = "" }: IncomingMessage, response: ServerResponse, phase: Phase): boolean {
  const send = (health: Health): unknown =>
    response
      .writeHead(health.status === "ok" ? 200 : 503, {
        "Content-Type": "application/json",
        "Cache-Control": "no-store",
      })
      .end(JSON.stringify(health));
  const [route] = url.split("?");
  // A restart cures no outage, so being alive does not depend on the database.
  if (route === "/api/health") send({ status: "ok" });
  else if (route !== "/api/ready") return false;
  else if (phase !== "ok") send({ status: phase });
  else
    void findOutage().then((found) =>
      send(found ? { status: found, message: OUTAGE_MESSAGES[found] } : { status: "ok" }),
    );
  return true;
}

async function findOutage(): Promise<Outage | null> {
  try {
    const { workspace, folder } = runtime();
    requireRoom(folder);
    return await Promise.race([
      workspace.db.$queryRaw`SELECT 1`.then(() => null),
      setTimeout(ANSWER_WITHIN_MS, "database-unreachable" as const, { ref: false }),
    ]);
  } catch (error) {
    return outageOf(error) ?? "database-unreachable";
  }
}
