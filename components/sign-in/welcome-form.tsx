"use client";

import type { ReactNode } from "react";
import { callServer } from "../commands/call-server";
import { Choice, TextField } from "../ui/field";
import { EntryForm } from "./entry-form";
import { NewPasswordFields, passwordMismatch } from "./new-password-fields";

export function WelcomeForm({ token, first }: { token: string; first: boolean }): ReactNode {
  async function accept(field: (name: string) => string): Promise<string | null> {
    const password = field("password");
    const roles = field("manager") ? ["administrator", "manager"] : ["administrator"];
    const body = JSON.stringify({ token, password, name: field("name"), email: field("email"), roles });
    const answer = await callServer("/api/invitation", { method: "POST", body });
    if (answer.failure) return answer.failure.message;
    // A whole load, so that nothing is left of whoever was signed in before.
    window.location.replace("/");
    return null;
  }
  return (
    <EntryForm
      submit={first ? "Create the workspace" : "Set password and sign in"}
      onSubmit={async (field) => passwordMismatch(field) ?? accept(field)}
    >
      {first && (
        <>
          <TextField
            label="Your name"
            name="name"
            autoComplete="name"
            required
            hint="It appears in the decision log."
          />
          <TextField label="E-mail address" name="email" type="email" autoComplete="username" required />
        </>
      )}
      <NewPasswordFields />
      {first && (
        <Choice
          type="checkbox"
          name="manager"
          label="I will prepare reviews too"
          hint="Adds the role of index manager."
        />
      )}
    </EntryForm>
  );
}
