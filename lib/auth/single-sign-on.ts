import type { Profile } from "next-auth";
import type { OAuthConfig } from "next-auth/providers/oauth";
import { log } from "../diagnostics/log";
import { email } from "../governance/fields";
import { signInByProvider, type SignOnRefusal } from "../governance/people/sign-on";
import type { Workspace } from "../governance/workspace";

interface Claims {
  iss: string;
  sub: string;
  email?: unknown;
  email_verified?: unknown;
}

const REFUSALS: Readonly<Record<SignOnRefusal, string>> = {
  "address-not-verified":
    "Your provider did not confirm your e-mail address. Verify it there, or ask an administrator.",
  "address-unknown": "That account is not linked to anyone here. Ask an administrator to add your address.",
  deactivated: "Your access has been deactivated.",
  "linked-to-another-account":
    "Your address is linked to another account at the provider. Ask an administrator to unlink it, and then sign in again.",
  "awaits-consent": "Your invitation waits for a second person's consent. Try again later.",
};

/** The words for the `error` with which a failed sign-on comes back to the sign-in page. */
export function whySignOnFailed(error: unknown): string {
  const known = Object.entries(REFUSALS).find(([refusal]) => refusal === error);
  return known?.[1] ?? "Single sign-on did not finish. Try again.";
}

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
      userinfo: {
        // Okta, for one, says whether the address is verified only here.
        async request({ client, tokens }) {
          const set = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
          const claims: Claims = set.claims();
          const isComplete = claims.email !== undefined && claims.email_verified !== undefined;
          if (isComplete || !client.issuer.metadata.userinfo_endpoint) return { ...claims } as Profile;
          // Given the whole set of tokens, the library refuses an answer about any other subject.
          const more = await client
            .userinfo(set)
            .catch((error: unknown) => log.fault("userinfo-failed", error));
          const told = more && {
            email: more.email ?? claims.email,
            email_verified: more.email_verified ?? claims.email_verified,
          };
          return { ...claims, ...told } as Profile;
        },
      },
      async profile(claims) {
        // Some providers send the flag as text.
        const verified = /^true$/i.test(String(claims.email_verified ?? OIDC_TRUST_EMAIL));
        const outcome = await signInByProvider(
          workspace,
          `${claims.iss} ${claims.sub}`,
          (verified && email.safeParse(claims.email).data) || null,
        );
        if (!("refused" in outcome)) return { id: outcome.id, epoch: outcome.sessionEpoch };
        const { refused, userId } = outcome;
        log.warn("sign-in-refused", { by: "provider", why: refused, userId });
        return { id: "nobody", epoch: -1, refused };
      },
    },
  ];
}
