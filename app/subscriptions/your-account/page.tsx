import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MailForm } from "@/components/messages/mail-form";
import { ChangePasswordForm } from "@/components/sign-in/change-password-form";
import { MakeToken } from "@/components/tokens/make-token";
import { TokensTable } from "@/components/tokens/tokens-table";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { DownloadLink } from "@/components/ui/download-link";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Row, Rows } from "@/components/ui/rows";
import { guardPage } from "@/lib/auth/guard-page";
import { scopesOpenTo } from "@/lib/governance/people/token-scopes";
import { sendsMail } from "@/lib/notify/settings";
import { listWebhooks, mailChoice } from "@/lib/queries/messages";
import { listTokens } from "@/lib/queries/tokens";
import { requestsPerMinute } from "@/lib/server/allowance";
import { counted } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Your account" };

export default async function SubscriberAccountPage(): Promise<ReactNode> {
  const context = await guardPage("subscribe");
  const { workspace, actor } = context;
  const [{ email, ...choice }, tokens] = [await mailChoice(context), await listTokens(context)];
  return (
    <>
      <PageHeader title="Your account" description={`${actor.name}, ${email}`} />
      <Card
        title="API tokens"
        description={`A token lets a program fetch your indices. All your tokens together may make ${counted(requestsPerMinute(), "request")} a minute.`}
        exportable={false}
        actions={
          <>
            <DownloadLink href="/api/v1/openapi.json" about="The API" format="OpenAPI" />
            <MakeToken scopes={scopesOpenTo(actor)} subscriber />
          </>
        }
      >
        {tokens.length > 0 && <TokensTable tokens={tokens} owners={false} />}
      </Card>
      <Card
        title="Webhooks"
        description="Each is told of your indices’ notices and daily files as they are published."
      >
        <Rows none="You have none. Send your receiver’s address to the administrator who invited you.">
          {(await listWebhooks(workspace, actor.id)).map(({ id, name, url, disabledAt }) => (
            <Row key={id}>
              <p className="font-medium">
                {name} {disabledAt && <Badge tone="bad">Disabled</Badge>}
              </p>
              <p className="font-mono text-xs text-muted">{url}</p>
            </Row>
          ))}
        </Rows>
      </Card>
      <Card title="E-mail">
        <div className="max-w-xl space-y-4 p-4">
          {!sendsMail(workspace) && (
            <Notice>This server sends no e-mail. Your choice is kept for when it does.</Notice>
          )}
          <MailForm {...choice} subscriber />
        </div>
      </Card>
      {!workspace.demo && (
        <Card title="Change password" description="You will be signed out on every device.">
          <div className="max-w-xl p-4">
            <ChangePasswordForm />
          </div>
        </Card>
      )}
    </>
  );
}
