import type { Workspace } from "../workspace";
import { onTheRecord } from "../write-lock";
import type { SignedIn } from "./sessions";

export type SignOnRefusal =
  "address-not-verified" | "address-unknown" | "deactivated" | "linked-to-another-account" | "awaits-consent";

/**
 * Stands where a person's link was. They still count as having joined, or an administrator could unlink whoever's
 * consent she needs. A provider's issuer and subject have a space between them, so none can equal this.
 */
export const unlinkedMark = (userId: string): string => `unlinked:${userId}`;

export function isLinked({ id, providerSubject }: { id: string; providerSubject: string | null }): boolean {
  return providerSubject !== null && providerSubject !== unlinkedMark(id);
}

/**
 * Single sign-on creates nobody. The first time, an address that the provider has verified finds the person
 * whom an administrator added. From then on only the provider's own id for them does, until they are unlinked.
 */
export async function signInByProvider(
  workspace: Workspace,
  subject: string,
  verifiedEmail: string | null,
): Promise<SignedIn | { refused: SignOnRefusal; userId?: string }> {
  const known = await workspace.db.user.findUnique({ where: { providerSubject: subject } });
  if (known) return known.active ? known : { refused: "deactivated", userId: known.id };
  if (verifiedEmail === null) return { refused: "address-not-verified" };
  return onTheRecord(workspace, async (tx, log) => {
    const user = await tx.user.findUnique({
      where: { email: verifiedEmail },
      include: { invitations: { where: { held: true } } },
    });
    if (!user) return { refused: "address-unknown" };
    const { id: userId, providerSubject } = user;
    if (!user.active) return { refused: "deactivated", userId };
    // Another tab may have linked them meanwhile.
    if (providerSubject === subject) return user;
    if (isLinked(user)) return { refused: "linked-to-another-account", userId };
    // The address is only what an administrator typed, so it gives no more than the invitation would.
    if (user.passwordHash === null && providerSubject === null && user.invitations.length > 0)
      return { refused: "awaits-consent", userId };

    await tx.user.update({ where: { id: userId }, data: { providerSubject: subject } });
    await tx.invitation.deleteMany({ where: { userId } });
    const summary = `Signed in by single sign-on for the first time${providerSubject ? " since being unlinked" : ""}`;
    await log(user, workspace.now(), [{ action: "link-sign-on", summary, details: { subject } }]);
    return user;
  });
}
