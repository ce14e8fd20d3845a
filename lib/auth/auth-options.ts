import type { AuthOptions, User } from "next-auth";
import CredentialsProvider from "next-auth/providers/credentials";
import { z } from "zod";
import { email, identifier } from "../governance/fields";
import { passwordMatches } from "../governance/people/passwords";
import { runtime } from "../server/runtime";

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
    async authorize(given) {
      const { data } = Credentials.safeParse(given);
      if (!data) return null;
      const user = await db.user.findFirst({ where: { email: data.email, active: true } });
      return (await passwordMatches(data.password, user?.passwordHash)) ? signedIn(user) : null;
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
    providers: workspace.demo ? [password, oneClick] : [password],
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
      jwt: ({ token, user }) => (user ? { sub: user.id, epoch: user.epoch } : token),
      session: ({ session, token }) => ({ expires: session.expires, userId: token.sub, epoch: token.epoch }),
    },
  };
}
