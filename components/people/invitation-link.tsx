"use client";

import type { ReactNode } from "react";
import { INVITATION_DAYS } from "@/lib/governance/limits";
import { ShownOnce } from "../ui/shown-once";

export interface Invitation {
  name: string;
  /** Absent if the request was a retry: a token is sent only once. */
  token?: string;
  /** Set if the link waits for consent. */
  waiting?: string;
}

export function InvitationLink({
  invitation,
  onClose,
}: {
  invitation: Invitation | null;
  onClose: () => void;
}): ReactNode {
  if (!invitation) return null;
  return (
    <ShownOnce
      title={`Send this link to ${invitation.name}`}
      description={`It lets them choose a password. It works once, for ${INVITATION_DAYS} days, and is not shown again. ${invitation.waiting ?? ""}`}
      label="One-time link"
      secret={invitation.token && `${window.location.origin}/welcome?token=${invitation.token}`}
      lost="The link was lost on the way. Issue a new one from the list of people."
      onClose={onClose}
    />
  );
}
