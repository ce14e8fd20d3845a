import { signIn } from "next-auth/react";

/** Signs in and loads the destination. Resolves to the reason if that fails. */
export async function startSession(
  provider: "password" | "demo",
  credentials: Record<string, string>,
  destination: string,
): Promise<string | null> {
  const outcome = await signIn(provider, { ...credentials, redirect: false }).catch(() => undefined);
  if (!outcome?.ok)
    return outcome?.error === "CredentialsSignin"
      ? "The e-mail address or the password is wrong."
      : "The server could not sign you in. Try again.";
  window.location.assign(destination);
  return null;
}
