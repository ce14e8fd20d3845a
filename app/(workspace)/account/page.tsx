import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ChangePasswordForm } from "@/components/people/change-password-form";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";

export const metadata: Metadata = { title: "Change password" };

export default async function AccountPage(): Promise<ReactNode> {
  await guardPage("read");
  return (
    <>
      <PageHeader title="Change password" description="You will be signed out on every device." />
      <div className="max-w-md rounded-lg border bg-surface p-5">
        <ChangePasswordForm />
      </div>
    </>
  );
}
