"use client";

import type { ReactNode } from "react";
import { useCommand } from "../commands/use-command";
import { signOut } from "./sign-out";
import { TextField } from "../ui/field";
import { EntryForm } from "./entry-form";
import { NewPasswordFields, passwordMismatch } from "./new-password-fields";

export function ChangePasswordForm(): ReactNode {
  const { send } = useCommand();
  async function change(field: (name: string) => string): Promise<string | null> {
    const input = { currentPassword: field("current"), password: field("password") };
    return (await send("change-password", input, { onDone: () => void signOut() }))?.message ?? null;
  }
  return (
    <EntryForm submit="Change password" onSubmit={async (field) => passwordMismatch(field) ?? change(field)}>
      <TextField
        label="Current password"
        name="current"
        type="password"
        autoComplete="current-password"
        required
      />
      <NewPasswordFields />
    </EntryForm>
  );
}
