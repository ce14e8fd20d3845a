import type { OAuthConfig } from "next-auth/providers/oauth";
import { email } from "../governance/fields";
import { signInByProvider } from "../governance/people/sign-in";
import type { Workspace } from "../governance/workspace";

interface Claims {
  iss: string;
  sub: string;
  email?: unknown;
  email_verified?: unknown;
}

/** Nobody's id. The sign-in callback turns it away. */
export const UNKNOWN = "unknown";

export function singleSignOnName({ demo }: Workspace): string | null {
  return !demo && process.env.OIDC_ISSUER ? process.env.OIDC_NAME || "single sign-on" : null;
}

export function singleSignOn(workspace: Workspace): OAuthConfig<Claims>[] {
  const name = singleSignOnName(workspace);
  const { OIDC_ISSUER = "", OIDC_CLIENT_ID, OIDC_CLIENT_SECRET, OIDC_TRUST_EMAIL } = process.env;
  if (name === null) return [];
  return [
    {
      id: "oidc",
      name,
      type: "oauth",
      wellKnown: `${OIDC_ISSUER.replace(/\/$/, "")}/.well-known/openid-configuration`,
      clientId: OIDC_CLIENT_ID,
      clientSecret: OIDC_CLIENT_SECRET,
      authorization: { params: { scope: "openid email profile" } },
      idToken: true,
      checks: ["pkce", "state", "nonce"],
      async profile(claims) {
        const verified = (claims.email_verified ?? OIDC_TRUST_EMAIL === "true") === true;
        const user = await signInByProvider(
          workspace,
          `${claims.iss} ${claims.sub}`,
          (verified && email.safeParse(claims.email).data) || null,
        );
        return { id: user?.id ?? UNKNOWN, epoch: user?.sessionEpoch ?? -1 };
      },
    },
  ];
}
