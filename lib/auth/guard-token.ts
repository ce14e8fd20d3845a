import type { Context } from "../governance/command";
import { Refusal } from "../governance/refusal";
import type { Scope } from "../governance/people/token-scopes";
import { tokenActor } from "../governance/people/token-actor";
import type { Workspace } from "../governance/workspace";
import { limitSubscriber } from "../server/allowance";

/** The guard of the public API. A session's cookie counts for nothing there. */
export async function guardToken(workspace: Workspace, request: Request, scope: Scope): Promise<Context> {
  const [, secret] = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "") ?? [];
  if (!secret)
    throw new Refusal("signed-out", "Send an API token in the header Authorization: Bearer <token>.");
  const context = { workspace, actor: await tokenActor(workspace, secret, scope), signal: request.signal };
  limitSubscriber(context);
  return context;
}
