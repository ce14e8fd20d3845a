import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoSignIn } from "@/components/people/demo-sign-in";
import { SignInForm } from "@/components/people/sign-in-form";
import { EntryFrame } from "@/components/shell/entry-frame";
import { listPeople } from "@/lib/queries/people";
import { runtime } from "@/lib/server/runtime";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<{ next?: unknown }>;
}): Promise<ReactNode> {
  const { next } = await searchParams;
  // Only a path on this site, so that a link cannot send someone elsewhere after they sign in.
  const destination = typeof next === "string" && /^\/(?![/\\])[\x21-\x7e]*$/.test(next) ? next : "/";
  const { workspace } = runtime();
  const people = await listPeople(workspace);

  if (workspace.demo) {
    return (
      <EntryFrame
        title="Try the demo"
        description="Choose a role. Every company, price and person here is made up."
      >
        <DemoSignIn people={people.filter(({ active }) => active)} destination={destination} />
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
      <SignInForm destination={destination} />
    </EntryFrame>
  );
}
