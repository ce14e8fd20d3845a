import type { ReactNode } from "react";
import { MIN_PASSWORD_LENGTH } from "@/lib/governance/limits";
import { TextField } from "../ui/field";

/** Asked for twice, because a lone administrator who mistypes it has nobody to reset it. */
export function NewPasswordFields(): ReactNode {
  const shared = {
    type: "password",
    autoComplete: "new-password",
    required: true,
    minLength: MIN_PASSWORD_LENGTH,
  };
  return (
    <>
      <TextField
        {...shared}
        label="New password"
        name="password"
        hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}
      />
      <TextField {...shared} label="The same again" name="repeated" />
    </>
  );
}

export function passwordMismatch(field: (name: string) => string): string | null {
  return field("password") === field("repeated") ? null : "The two passwords differ.";
}
