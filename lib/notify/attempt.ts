/** How one try at sending went. `outcome` is shown to administrators, so it never quotes the other side. */
export interface Attempt {
  result: "delivered" | "retry" | "failed" | "dropped";
  outcome: string;
}

const CAUSES: Readonly<Record<string, string>> = {
  ABORT_ERR: "There was no answer in time.",
  ETIMEDOUT: "There was no answer in time.",
  ECONNREFUSED: "The connection was refused.",
  ENOTFOUND: "The host's name is not known.",
  EDNS: "The host's name is not known.",
  EAUTH: "The mail server refused the name and password in SMTP_URL.",
};

export function networkFailure(error: unknown): Attempt {
  const { code = "unknown" } = error as NodeJS.ErrnoException;
  return { result: "retry", outcome: CAUSES[code] ?? `The connection failed (${code}).` };
}
