"use client";

import type { ReactNode } from "react";
import { TextField } from "../ui/field";
import { EntryForm } from "./entry-form";
import { startSession } from "./start-session";

export function SignInForm({ destination }: { destination: string }): ReactNode {
  return (
    <EntryForm
      submit="Sign in"
      onSubmit={(field) =>
        startSession("password", { email: field("email"), password: field("password") }, destination)
      }
    >
      <TextField label="E-mail address" name="email" type="email" autoComplete="username" required />
      <TextField
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        required
        hint="If you have forgotten it, an administrator can give you a link to set a new one."
      />
    </EntryForm>
  );
}
