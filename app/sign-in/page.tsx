import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoSignIn } from "@/components/sign-in/demo-sign-in";
import { SignInForm } from "@/components/sign-in/sign-in-form";
import { SingleSignOnButton } from "@/components/sign-in/single-sign-on-button";
import { EntryFrame } from "@/components/shell/entry-frame";
import { Notice } from "@/components/ui/notice";
import { singleSignOnName, whySignOnFailed } from "@/lib/auth/single-sign-on";
import { listPeople } from "@/lib/queries/people";
import { runtime } from "@/lib/server/runtime";
import { Link } from "@/components/ui/link";
import { publicIndexIds } from "@/lib/governance/audience/audience";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<{ next?: unknown; error?: unknown }>;
}): Promise<ReactNode> {
  const { next, error } = await searchParams;
  // Only a path on this site, so that a link cannot send someone elsewhere after they sign in.
  const destination = typeof next === "string" && /^\/(?![/\\])[\x21-\x7e]*$/.test(next) ? next : "/";
  const { workspace } = runtime();
  const provider = singleSignOnName(workspace);
  const people = await listPeople(workspace);

  const toPublic = (await publicIndexIds(workspace.db)).length > 0 && (
    <Link href="/public" className="block text-[13px] font-medium text-accent hover:underline">
      See the public indices, with no account
    </Link>
  );
  if (workspace.demo) {
    return (
      <EntryFrame
        title="Try the demo"
        description="Choose a role. Every company, price and person here is made up."
      >
        <DemoSignIn people={people.filter(({ active }) => active)} destination={destination} />
        {toPublic}
      </EntryFrame>
    );
  }
  if (people.length === 0) {
    return (
      <EntryFrame
        title="This workspace is not set up yet"
        description="Open the one-time link that the server printed when it started. It creates the first administrator."
      />
    );
  }
  return (
    <EntryFrame title="Sign in">
      <div className="space-y-4">
        {provider && error !== undefined && (
          <Notice tone="bad" role="alert">
            {whySignOnFailed(error)}
          </Notice>
        )}
        {provider && <SingleSignOnButton name={provider} destination={destination} />}
        <SignInForm destination={destination} />
        {toPublic}
      </div>
    </EntryFrame>
  );
}
