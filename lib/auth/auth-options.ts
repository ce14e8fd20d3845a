import type { AuthOptions, User } from "next-auth";
import CredentialsProvider from "next-auth/providers/credentials";
import { z } from "zod";
import { email, identifier } from "../governance/fields";
import { signInByPassword } from "../governance/people/sign-in";
import { CLIENT_HEADER, runtime } from "../server/runtime";
import { singleSignOn, UNKNOWN } from "./single-sign-on";

declare module "next-auth" {
  interface User {
    epoch: number;
  }
  interface Session {
    userId?: string;
    epoch?: unknown;
  }
}

const SESSION_HOURS = 12;
const Credentials = z.object({ email, password: z.string().max(1000) });

/** A session holds only who someone is. Their roles are read from the database on every request. */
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
        String(headers?.[CLIENT_HEADER]),
      );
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

  const secure = process.env.NEXTAUTH_URL?.startsWith("https:") ?? false;
  return {
    secret: sessionSecret,
    providers: workspace.demo ? [password, oneClick] : [password, ...singleSignOn(workspace)],
    session: { strategy: "jwt", maxAge: SESSION_HOURS * 3600 },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    // Cookies ignore ports, so the demo and a real workspace on one machine need different names.
    cookies: {
      sessionToken: {
        name: `${secure ? "__Secure-" : ""}groundwork-${workspace.id.slice(0, 8)}`,
        options: { httpOnly: true, sameSite: "lax", path: "/", secure },
      },
    },
    callbacks: {
      signIn: ({ user }) => user.id !== UNKNOWN,
      jwt: ({ token, user }) => (user ? { sub: user.id, epoch: user.epoch } : token),
      session: ({ session, token }) => ({ expires: session.expires, userId: token.sub, epoch: token.epoch }),
    },
  };
}
