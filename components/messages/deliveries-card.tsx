import { Send } from "lucide-react";
import type { ReactNode } from "react";
import { DELIVERIES_SHOWN, type DeliveryRow } from "@/lib/queries/messages";
import { moment } from "@/lib/wording/format";
import { FormDialog } from "../commands/form-dialog";
import { Badge, type Tone } from "../ui/badge";
import { Card } from "../ui/card";
import { EmptyState } from "../ui/empty-state";
import { Link } from "../ui/link";
import { Table, Td, Th } from "../ui/table";
import { RefreshWhileWaiting } from "./refresh-while-waiting";

const STATES: Readonly<Record<DeliveryRow["state"], readonly [Tone, string]>> = {
  pending: ["caution", "Waiting"],
  delivered: ["good", "Delivered"],
  failed: ["bad", "Failed"],
  dropped: ["neutral", "Dropped"],
};

interface DeliveriesProps {
  deliveries: readonly DeliveryRow[];
  undelivered: boolean;
}

export function DeliveriesCard({ deliveries, undelivered }: DeliveriesProps): ReactNode {
  return (
    <Card
      title="Deliveries"
      description={`The latest ${DELIVERIES_SHOWN}. One that does not arrive is tried again for a day or two. E-mail shows here only if it is in trouble.`}
      actions={
        <Link
          href={undelivered ? "/messages" : "/messages?show=undelivered"}
          className="text-[13px] font-medium text-accent hover:underline"
        >
          {undelivered ? "Show all" : "Show only the undelivered"}
        </Link>
      }
    >
      {deliveries.some(({ state }) => state === "pending") && <RefreshWhileWaiting />}
      {deliveries.length === 0 ? (
        <EmptyState
          icon={Send}
          title={undelivered ? "Nothing is undelivered" : "Nothing has been sent yet"}
        />
      ) : (
        <Table label="Deliveries">
          <thead>
            <tr>
              <Th>Message</Th>
              <Th>To</Th>
              <Th>Status</Th>
              <Th numeric>Tries</Th>
              <Th>Last try</Th>
              <Th numeric>Actions</Th>
            </tr>
          </thead>
          <tbody>
            {deliveries.map((delivery) => (
              <Delivery key={delivery.id} {...delivery} />
            ))}
          </tbody>
        </Table>
      )}
    </Card>
  );
}

function Delivery({ id, to, type, subject, state, attempts, outcome, at }: DeliveryRow): ReactNode {
  const action = state === "pending" ? "Send now" : "Send again";
  return (
    <tr>
      <Td className="min-w-48">
        <span className="font-medium">{subject}</span>
        <span className="block text-[13px] text-muted">{type ?? "E-mail"}</span>
      </Td>
      <Td>{to}</Td>
      <Td>
        <Badge tone={STATES[state][0]}>{STATES[state][1]}</Badge>
      </Td>
      <Td numeric>{attempts}</Td>
      <Td className="min-w-48">
        {outcome ?? "No worker has tried it yet."}
        <span className="block text-[13px] text-muted">{outcome ? moment(at) : `Since ${moment(at)}`}</span>
      </Td>
      <Td numeric>
        <FormDialog
          command="resend-message"
          given={{ deliveryId: id }}
          fields={[]}
          trigger={{ size: "small", children: `${action}…` }}
          title={`Send “${subject}” to ${to}`}
          description="It keeps its id, so a receiver that has had it can tell."
          confirm={action}
          done="Message queued"
        />
      </Td>
    </tr>
  );
}
