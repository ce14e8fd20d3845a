"use client";

import { useState, type ReactNode } from "react";
import type { Role } from "@/lib/governance/roles";
import { CommandDialog } from "../commands/command-dialog";
import { TextField } from "../ui/field";
import { InvitationLink, type Invitation } from "./invitation-link";
import { RoleChoices, whyIncomplete, type IndexNames } from "./role-choices";

const BLANK = { name: "", email: "", roles: [] as Role[], indexIds: [] as string[] };

export function AddPerson({ indices }: { indices: IndexNames }): ReactNode {
  const [person, setPerson] = useState(BLANK);
  const [invitation, setInvitation] = useState<Invitation | null>(null);
  return (
    <>
      <CommandDialog
        trigger={{ variant: "primary", children: "Add a person" }}
        title="Add a person"
        description="You will get a one-time link to send them."
        confirm="Add and get link"
        blocked={whyIncomplete(person)}
        onCancel={() => setPerson(BLANK)}
        onConfirm={(send, done) =>
          send("add-person", person, {
            onDone({ token, waiting }) {
              done();
              setInvitation({ name: person.name, token, waiting });
              setPerson(BLANK);
            },
          })
        }
      >
        <TextField
          label="Name"
          required
          value={person.name}
          onChange={({ target }) => setPerson({ ...person, name: target.value })}
        />
        <TextField
          label="E-mail address"
          type="email"
          required
          value={person.email}
          onChange={({ target }) => setPerson({ ...person, email: target.value })}
        />
        <RoleChoices
          access={person}
          indices={indices}
          onChange={(access) => setPerson({ ...person, ...access })}
        />
      </CommandDialog>
      <InvitationLink invitation={invitation} onClose={() => setInvitation(null)} />
    </>
  );
}
