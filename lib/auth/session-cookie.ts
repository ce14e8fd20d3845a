import { encode } from "next-auth/jwt";
import { SESSION_HOURS } from "../governance/limits";
import { beginSession, type SignedIn } from "../governance/people/sessions";
import { runtime } from "../server/runtime";

export const SESSION_SECONDS = SESSION_HOURS * 3600;

export function sessionCookie(): {
  name: string;
  options: { httpOnly: true; sameSite: "lax"; path: string; secure: boolean };
} {
  const secure = process.env.NEXTAUTH_URL?.startsWith("https:") ?? false;
  return {
    // Cookies ignore ports, so the demo and a real workspace on one machine need different names.
    name: `${secure ? "__Secure-" : ""}groundwork-${runtime().workspace.id.slice(0, 8)}`,
    options: { httpOnly: true, sameSite: "lax", path: "/", secure },
  };
}

/** The cookie of a new session, for someone who has proved who they are by other means than signing in. */
export async function newSessionCookie(
  user: SignedIn,
): Promise<{ name: string; value: string; maxAge: number } & ReturnType<typeof sessionCookie>["options"]> {
  const { workspace, sessionSecret: secret } = runtime();
  const { name, options } = sessionCookie();
  const token = { session: await beginSession(workspace, user) };
  const value = await encode({ token, secret, maxAge: SESSION_SECONDS });
  return { name, value, maxAge: SESSION_SECONDS, ...options };
}
