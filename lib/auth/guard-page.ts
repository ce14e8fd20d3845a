import "server-only";
import { headers } from "next/headers";
import { forbidden, notFound, redirect } from "next/navigation";
import type { Context } from "../governance/command";
import { identifier } from "../governance/fields";
import { Refusal } from "../governance/refusal";
import { isSubscriber, may, type Permission } from "../governance/roles";
import { PATH_HEADER, runtime } from "../server/runtime";
import { currentActor } from "./current-actor";

/** Every page starts with this. A check in a layout is not enough, because a page can be fetched without it. */
export async function guardPage(permission: Permission): Promise<Context> {
  const path = await requestedPath();
  const actor = await currentActor();
  if (!actor) redirect(path === "/" ? "/sign-in" : `/sign-in?next=${encodeURIComponent(path)}`);
  if (isSubscriber(actor) && path.split("?")[0] === "/") redirect("/subscriptions");
  if (!may(actor, permission)) forbidden();
  return { workspace: runtime().workspace, actor };
}

export async function requestedPath(): Promise<string> {
  return (await headers()).get(PATH_HEADER)?.replace(/[?&]_rsc(=[^&]*)?/, "") ?? "/";
}

/** Loads what a page's address names, or shows the not-found or the forbidden page. */
export async function loadOrNotFound<Value>(
  id: string,
  load: (id: string) => Promise<Value>,
): Promise<Value> {
  if (!identifier.safeParse(id).success) notFound();
  try {
    return await load(id);
  } catch (error) {
    if (error instanceof Refusal && error.kind === "not-found") notFound();
    if (error instanceof Refusal && error.kind === "forbidden") forbidden();
    throw error;
  }
}

export type SearchParams = Record<string, string | string[] | undefined>;

/** Of a term that an address repeats, the last counts. */
export function singleValues(params: SearchParams): Record<string, string> {
  return Object.fromEntries(
    Object.entries(params).map(([name, value]) => [name, [value].flat().at(-1) ?? ""]),
  );
}
