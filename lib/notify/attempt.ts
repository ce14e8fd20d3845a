import { getSystemErrorName } from "node:util";
import { certificateFault } from "../diagnostics/certificate";

/** How one try at sending went. `outcome` is shown to administrators, so it never quotes the other side. */
export interface Attempt {
  result: "delivered" | "retry" | "failed" | "dropped";
  outcome: string;
  /** The receiver has asked not to be tried again sooner than this. */
  waitSeconds?: number;
  /** The receiver has asked to be sent nothing more. */
  gone?: true;
}

const CAUSES: Readonly<Record<string, string>> = {
  ABORT_ERR: "There was no answer in time.",
  ETIMEDOUT: "There was no answer in time.",
  ECONNREFUSED: "The connection was refused.",
  ECONNRESET: "The other side closed the connection.",
  ECONNECTION: "The other side closed the connection.",
  ENOTFOUND: "The host's name is not known.",
  EDNS: "The host's name is not known.",
};

/** `withoutTls` says what to change if the other side turns out not to speak TLS. */
export function networkFailure(error: NodeJS.ErrnoException, withoutTls: string): Attempt {
  const fault = certificateFault(error);
  // The mail library calls every error of a socket ESOCKET, but leaves the system's number on it.
  const code =
    error.code === "ESOCKET" && Number(error.errno) < 0
      ? getSystemErrorName(Number(error.errno))
      : error.code;
  const outcome = fault
    ? `The certificate ${fault}.`
    : /wrong version number|packet length too long/.test(error.message)
      ? `That port does not speak TLS. ${withoutTls}`
      : (CAUSES[code ?? ""] ?? `The connection failed (${code ?? "unknown"}).`);
  return { result: "retry", outcome };
}
