import { signIn } from "next-auth/react";
import { SIGN_IN } from "@/lib/governance/limits";

const FAILURES: Readonly<Record<string, string>> = {
  CredentialsSignin: "The e-mail address or the password is wrong.",
  TooManyAttempts: `There have been too many wrong passwords. Try again in ${SIGN_IN.minutes} minutes.`,
};

/** Signs in and loads the destination. Resolves to the reason if that fails. */
export async function startSession(
  provider: "password" | "demo",
  credentials: Record<string, string>,
  destination: string,
): Promise<string | null> {
  const outcome = await signIn(provider, { ...credentials, redirect: false }).catch(() => undefined);
  if (!outcome?.ok) return FAILURES[outcome?.error ?? ""] ?? "The server could not sign you in. Try again.";
  window.location.assign(destination);
  return null;
}
