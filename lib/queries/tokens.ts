import type { Context } from "../governance/command";
import { may } from "../governance/roles";
import { scopesOpenTo } from "../governance/people/token-scopes";

export interface TokenRow {
  id: string;
  name: string;
  owner: string;
  ending: string;
  /** A scope is not `usable` once the owner has lost the role that it needs. */
  scopes: { name: string; usable: boolean }[];
  state: "active" | "revoked" | "expired" | "owner-deactivated";
  createdAt: string;
  expiresAt: string | null;
  lastUsedAt: string | null;
  revocable: boolean;
}

export function seesEveryToken({ actor }: Context): boolean {
  return may(actor, "administer") || may(actor, "audit");
}

/** Newest first, with the revoked ones last. */
export async function listTokens(context: Context): Promise<TokenRow[]> {
  const { workspace, actor } = context;
  const now = workspace.now();
  const tokens = await workspace.db.apiToken.findMany({
    where: seesEveryToken(context) ? {} : { ownerId: actor.id },
    include: { owner: true },
    orderBy: [{ revokedAt: { sort: "desc", nulls: "first" } }, { createdAt: "desc" }],
  });
  return tokens.map(({ id, name, owner, ending, scopes, createdAt, expiresAt, revokedAt, lastUsedAt }) => ({
    id,
    name,
    owner: owner.name,
    ending,
    scopes: scopes.map((scope) => ({
      name: scope,
      usable: scopesOpenTo(owner).some((open) => open === scope),
    })),
    state: revokedAt
      ? "revoked"
      : expiresAt && expiresAt <= now
        ? "expired"
        : owner.active
          ? "active"
          : "owner-deactivated",
    createdAt: createdAt.toISOString(),
    expiresAt: expiresAt?.toISOString() ?? null,
    lastUsedAt: lastUsedAt?.toISOString() ?? null,
    revocable: !revokedAt && (owner.id === actor.id || may(actor, "administer")),
  }));
}
