import { Plug } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MakeToken } from "@/components/tokens/make-token";
import { TokensTable } from "@/components/tokens/tokens-table";
import { Card } from "@/components/ui/card";
import { DownloadLink } from "@/components/ui/download-link";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { scopesOpenTo } from "@/lib/governance/people/token-scopes";
import { listTokens, seesEveryToken } from "@/lib/queries/tokens";

export const metadata: Metadata = { title: "API tokens" };

export default async function TokensPage(): Promise<ReactNode> {
  const context = await guardPage("read");
  const [tokens, everyones] = [await listTokens(context), seesEveryToken(context)];
  return (
    <>
      <PageHeader
        title="API tokens"
        description="A token lets another system act for the person who made it, and never do more than they can. No token can vote, approve or release."
        actions={<MakeToken scopes={scopesOpenTo(context.actor)} />}
      />
      <Card
        title={everyones ? "Everyone’s tokens" : "Your tokens"}
        actions={<DownloadLink href="/api/v1/openapi.json" about="The API" format="OpenAPI" />}
      >
        {tokens.length > 0 ? (
          <TokensTable tokens={tokens} owners={everyones} />
        ) : (
          <EmptyState icon={Plug} title="No tokens yet">
            Make one for each system that sends data or reads results, so that it can be revoked alone.
          </EmptyState>
        )}
      </Card>
    </>
  );
}
