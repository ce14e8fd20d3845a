import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MailForm } from "@/components/messages/mail-form";
import { ChangePasswordForm } from "@/components/sign-in/change-password-form";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { sendsMail } from "@/lib/notify/settings";
import { mailChoice } from "@/lib/queries/messages";

export const metadata: Metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  const context = await guardPage("read");
  const { workspace, actor } = context;
  const { email, ...choice } = await mailChoice(context);
  return (
    <>
      <PageHeader title="Your account" description={`${actor.name}, ${email}`} />
      <Card title="E-mail" className="max-w-xl">
        <div className="space-y-4 p-4">
          {!sendsMail(workspace) && (
            <Notice>
              {workspace.demo
                ? "The demo sends no e-mail."
                : "This server sends no e-mail yet. Your choice is kept for when it does."}
            </Notice>
          )}
          <MailForm {...choice} />
        </div>
      </Card>
      {!workspace.demo && (
        <Card
          title="Change password"
          description="You will be signed out on every device."
          className="max-w-xl"
        >
          <div className="p-4">
            <ChangePasswordForm />
          </div>
        </Card>
      )}
    </>
  );
}
