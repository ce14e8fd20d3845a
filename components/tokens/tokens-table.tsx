import type { ReactNode } from "react";
import type { TokenRow } from "@/lib/queries/tokens";
import { day, moment } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { Badge, type Tone } from "../ui/badge";
import { Table, Td, Th } from "../ui/table";

const STATES: Readonly<Record<TokenRow["state"], readonly [Tone, string]>> = {
  active: ["good", "Active"],
  revoked: ["neutral", "Revoked"],
  expired: ["caution", "Expired"],
  "owner-deactivated": ["caution", "Owner deactivated"],
};

export function TokensTable({ tokens, owners }: { tokens: readonly TokenRow[]; owners: boolean }): ReactNode {
  return (
    <Table label="API tokens">
      <thead>
        <tr>
          <Th>Name</Th>
          {owners && <Th>Acts for</Th>}
          <Th>Scopes</Th>
          <Th>Status</Th>
          <Th>Made</Th>
          <Th>Expires</Th>
          <Th>Last used</Th>
          <Th numeric>Actions</Th>
        </tr>
      </thead>
      <tbody>
        {tokens.map((token) => (
          <tr key={token.id}>
            <Td>
              <span className="font-medium">{token.name}</span>{" "}
              <span className="font-mono text-xs text-muted">…{token.ending}</span>
            </Td>
            {owners && <Td>{token.owner}</Td>}
            <Td>
              {token.scopes.map(({ name, usable }) => (usable ? name : `${name} (role lost)`)).join(", ")}
            </Td>
            <Td>
              <Badge tone={STATES[token.state][0]}>{STATES[token.state][1]}</Badge>
            </Td>
            <Td className="whitespace-nowrap">{day(token.createdAt)}</Td>
            <Td className="whitespace-nowrap">{token.expiresAt ? day(token.expiresAt) : "Never"}</Td>
            <Td className="whitespace-nowrap">{token.lastUsedAt ? moment(token.lastUsedAt) : "Never"}</Td>
            <Td numeric>
              {token.revocable && (
                <FormDialog
                  command="revoke-token"
                  given={{ tokenId: token.id }}
                  fields={[]}
                  trigger={{ size: "small", children: "Revoke…" }}
                  title={`Revoke “${token.name}”`}
                  description="It stops working at once, and for good."
                  confirm="Revoke"
                  confirmVariant="danger"
                  done="Token revoked"
                />
              )}
            </Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
