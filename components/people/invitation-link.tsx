"use client";

import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { INVITATION_DAYS } from "@/lib/governance/limits";
import { Button } from "../ui/button";
import { TextField } from "../ui/field";
import { Modal } from "../ui/modal";

export interface Invitation {
  name: string;
  /** Absent if the request was a retry: a token is sent only once. */
  token?: string;
}

export function InvitationLink({
  invitation,
  onClose,
}: {
  invitation: Invitation | null;
  onClose: () => void;
}): ReactNode {
  if (!invitation) return null;
  const link = `${window.location.origin}/welcome?token=${invitation.token}`;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      toast.success("Link copied");
    } catch {
      toast.error("The browser did not allow copying. Select the link and copy it.");
    }
  };
  return (
    <Modal
      open
      onClose={onClose}
      title={`Send this link to ${invitation.name}`}
      description={`It lets them choose a password. It works once, for ${INVITATION_DAYS} days, and is not shown again.`}
    >
      <div className="space-y-4 px-5 py-4">
        {invitation.token ? (
          <TextField
            label="One-time link"
            readOnly
            value={link}
            className="font-mono text-xs"
            onFocus={(event) => event.target.select()}
          />
        ) : (
          <p>The link was lost on the way. Issue a new one from the list of people.</p>
        )}
        <div className="flex justify-end gap-2">
          {invitation.token && (
            <Button onClick={() => void copy()}>
              <Copy aria-hidden /> Copy
            </Button>
          )}
          <Button variant="primary" onClick={onClose}>
            Done
          </Button>
        </div>
      </div>
    </Modal>
  );
}
