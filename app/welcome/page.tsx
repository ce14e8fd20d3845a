import type { Metadata } from "next";
import type { ReactNode } from "react";
import { WelcomeForm } from "@/components/sign-in/welcome-form";
import { EntryFrame } from "@/components/shell/entry-frame";
import { buttonStyle } from "@/components/ui/button-style";
import { Link } from "@/components/ui/link";
import { findInvitation } from "@/lib/governance/people/invitations";
import { runtime } from "@/lib/server/runtime";

export const metadata: Metadata = { title: "Welcome" };

export default async function WelcomePage({
  searchParams,
}: {
  searchParams: Promise<{ token?: unknown }>;
}): Promise<ReactNode> {
  const token = String((await searchParams).token);
  const { db, now } = runtime().workspace;
  const invited = await findInvitation(db, token, now());
  if (!invited) {
    return (
      <EntryFrame
        title="This link no longer works"
        description="It has been used, replaced or has expired. An administrator can issue a new one."
      >
        <Link href="/sign-in" className={buttonStyle()}>
          Sign in
        </Link>
      </EntryFrame>
    );
  }
  const { user, held } = invited;
  if (held) {
    return (
      <EntryFrame
        title="This link does not work yet"
        description="The account can read work that is under embargo, so a second person must consent first. They have been asked. Keep the link, and open it again later."
      >
        <a href={`/welcome?${new URLSearchParams({ token })}`} className={buttonStyle()}>
          Try again
        </a>
      </EntryFrame>
    );
  }
  return (
    <EntryFrame
      title={user ? `Welcome, ${user.name}` : "Set up your workspace"}
      description={
        user
          ? `Choose a password for ${user.email}.`
          : "You will be its first administrator, and can then add the others."
      }
    >
      <WelcomeForm token={token} first={user === null} />
    </EntryFrame>
  );
}
