"use client";

import { useState, type ReactNode } from "react";
import { ROLES } from "@/lib/governance/roles";
import type { Person } from "@/lib/queries/people";
import { CommandDialog } from "../commands/command-dialog";
import { Choice, TextField } from "../ui/field";
import { InvitationLink, type Invitation } from "./invitation-link";
import { RoleChoices, whyIncomplete, type IndexNames } from "./role-choices";
import { FormDialog } from "../commands/form-dialog";

export function PersonActions({ person, indices }: { person: Person; indices: IndexNames }): ReactNode {
  const { id: userId, name } = person;
  const held = { roles: ROLES.filter((role) => person.roles.includes(role)), indexIds: person.indexIds };
  const [access, setAccess] = useState(held);
  const [active, setActive] = useState(person.active);
  const [reason, setReason] = useState("");
  const [invitation, setInvitation] = useState<Invitation | null>(null);
  return (
    <div className="flex gap-1.5 max-md:flex-wrap md:justify-end">
      <FormDialog
        command="correct-person"
        given={{ userId }}
        fields={[
          { kind: "text", name: "name", label: "Name", initial: name },
          {
            kind: "text",
            name: "email",
            label: "E-mail address",
            initial: person.email,
            hint: "They sign in with it, and their e-mail goes to it.",
          },
          { kind: "note", name: "reason", label: "Reason", optional: true },
        ]}
        trigger={{ size: "small", variant: "quiet", children: "Correct…" }}
        title={`Correct the details of ${name}`}
        description="The change is logged, and earlier entries keep the name that they were written with. A new address may wait for a second person's consent."
        confirm="Save"
        done="Details corrected"
      />
      {person.linked && (
        <FormDialog
          command="unlink-sign-on"
          given={{ userId }}
          fields={[{ kind: "reason", name: "reason", label: "Reason" }]}
          trigger={{ size: "small", variant: "quiet", children: "Unlink sign-on" }}
          title={`Unlink ${name} from single sign-on`}
          description={`For an account that the provider has replaced, or a new provider. They are signed out, and the next account that signs in with the verified address ${person.email} becomes theirs. This is logged.`}
          confirm="Unlink"
          done="Unlinked"
        />
      )}
      <CommandDialog
        trigger={{
          size: "small",
          variant: "quiet",
          children: "New link",
          blocked: person.active ? null : "Reactivate this person first.",
        }}
        title={`New password link for ${name}`}
        description="For a lost invitation or a forgotten password. Any earlier link stops working, and issuing this one is logged."
        confirm="Issue link"
        onConfirm={(send, done) =>
          send(
            "reinvite-person",
            { userId },
            {
              onDone({ token, waiting }) {
                done();
                setInvitation({ name, token, waiting });
              },
            },
          )
        }
      />
      <CommandDialog
        trigger={{ size: "small", children: "Edit access" }}
        title={`Access for ${name}`}
        description="Changes are logged. One that could open embargoed work to an administrator waits for a second person's consent."
        confirm="Save"
        blocked={whyIncomplete(access)}
        onCancel={() => {
          setAccess(held);
          setActive(person.active);
          setReason("");
        }}
        onConfirm={(send, done) =>
          send(
            "change-person",
            { userId, ...access, active, reason },
            {
              onDone({ waiting }) {
                done(waiting ?? "Access changed");
                setReason("");
              },
            },
          )
        }
      >
        <RoleChoices access={access} indices={indices} onChange={setAccess} />
        <div className="border-t pt-4">
          <Choice
            type="checkbox"
            label="Active"
            hint="A deactivated person is signed out, and their votes on open reviews stop counting."
            checked={active}
            onChange={({ target }) => setActive(target.checked)}
          />
        </div>
        <TextField
          label="Reason (optional)"
          maxLength={4000}
          value={reason}
          onChange={({ target }) => setReason(target.value)}
        />
      </CommandDialog>
      <InvitationLink invitation={invitation} onClose={() => setInvitation(null)} />
    </div>
  );
}
