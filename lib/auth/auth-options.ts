import type { AuthOptions, Session, User } from "next-auth";
import CredentialsProvider from "next-auth/providers/credentials";
import { z } from "zod";
import { log } from "../diagnostics/log";
import { email, identifier } from "../governance/fields";
import { beginSession, findSession, endSession } from "../governance/people/sessions";
import { signInByPassword } from "../governance/people/sign-in";
import { clientAddress } from "../server/client-address";
import { runtime } from "../server/runtime";
import { sessionCookie, SESSION_SECONDS } from "./session-cookie";
import { singleSignOn } from "./single-sign-on";

declare module "next-auth" {
  interface User {
    epoch: number;
    /** Why single sign-on turned them away. */
    refused?: string;
  }
  interface Session {
    userId?: string;
  }
}

const Credentials = z.object({ email, password: z.string().max(1000) });

/** A cookie only names a session. Whether that still stands, and the person's roles, are read from the database on every request. */
export function authOptions(): AuthOptions {
  const { workspace, sessionSecret } = runtime();
  const { db } = workspace;
  const signedIn = (user: { id: string; sessionEpoch: number } | null): User | null =>
    user && { id: user.id, epoch: user.sessionEpoch };

  const password = CredentialsProvider({
    id: "password",
    credentials: { email: {}, password: {} },
    async authorize(given, { headers }) {
      const { data } = Credentials.safeParse(given);
      if (!data) return null;
      const outcome = await signInByPassword(
        workspace,
        data.email,
        data.password,
        clientAddress(new Headers(headers)),
      );
      if (typeof outcome === "string") log.warn("sign-in-refused", { by: "password", why: outcome });
      if (outcome === "too-many") throw new Error("TooManyAttempts");
      return outcome === "wrong" ? null : signedIn(outcome);
    },
  });
  const oneClick = CredentialsProvider({
    id: "demo",
    credentials: { userId: {} },
    async authorize(given) {
      const id = identifier.safeParse(given?.userId).data;
      return id ? signedIn(await db.user.findFirst({ where: { id, active: true } })) : null;
    },
  });

  return {
    secret: sessionSecret,
    providers: workspace.demo ? [password, oneClick] : [password, ...singleSignOn(workspace)],
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    cookies: { sessionToken: sessionCookie() },
    logger: { error: logLibraryError },
    callbacks: {
      signIn: ({ user }) => (user.refused ? `/sign-in?error=${user.refused}` : true),
      jwt: async ({ token, user }) =>
        user ? { session: await beginSession(workspace, { id: user.id, sessionEpoch: user.epoch }) } : token,
      async session({ token }) {
        const found = await findSession(workspace, String(token.session));
        // The library takes an empty answer for no session.
        return (found ? { expires: found.endsAt.toISOString(), userId: found.actor.id } : {}) as Session;
      },
    },
    events: { signOut: ({ token }) => endSession(workspace, String(token?.session)) },
  };
}

/** A provider's own refusal begins with its code, such as invalid_client. The rest of a message can quote a person. */
function logLibraryError(code: string, about: Error | { error: Error }): void {
  const error = about instanceof Error ? about : about.error;
  const why = /^[a-z_]+(?= \(|$)/.exec(String(error?.message))?.[0];
  if (code.includes("OAUTH")) log.fault("sign-in-refused", error, { by: "provider", why, step: code });
  else log.fault("fault", error, { step: code });
}
