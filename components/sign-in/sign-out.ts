import { signOut as endSession } from "next-auth/react";

/** Ends with a full page load, so that nothing of this person's pages stays in memory. */
export async function signOut(destination = "/sign-in"): Promise<void> {
  await endSession({ redirect: false });
  window.location.assign(destination);
}
