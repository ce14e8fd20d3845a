import { networkFailure, type Attempt } from "./attempt";

export interface MailError extends NodeJS.ErrnoException {
  /** The step of the conversation at which it failed. */
  command?: string;
  response?: string;
  responseCode?: number;
}

/** Only a refusal of this recipient or this message is for good. Whatever a setting can mend is tried again. */
export function mailFailure(error: MailError): Attempt {
  const { command = "", response = "", responseCode: reply } = error;
  if (!reply)
    return /^Greeting never received/.test(error.message)
      ? {
          result: "retry",
          outcome:
            "The mail server sent no greeting. If its port expects TLS from the start, as 465 does, begin SMTP_URL with smtps://.",
        }
      : networkFailure(error, "Begin SMTP_URL with smtp://, which turns to TLS after the greeting.");
  const answered = `The mail server answered ${reply}`;
  const because = (why: string): Attempt => ({ result: "retry", outcome: `${answered}: ${why}.` });
  if (command === "STARTTLS") return because("it cannot turn to TLS, so nothing was sent to it");
  if (reply < 500) return because("its trouble is temporary");
  if (reply === 530 || reply === 538) return because("it wants a name and password, or TLS. Check SMTP_URL");
  if (reply === 535) return because("it refused the name and password in SMTP_URL");
  if (command.startsWith("AUTH")) return because("it does not let this account sign in with a password");
  if (command === "MAIL FROM") return because("it refused the sender in SMTP_FROM");
  // 5.7.x is the enhanced code for a refusal by policy, such as "relaying denied".
  if (command === "RCPT TO" && /^\d+[ -]5\.7\./.test(response))
    return because("its policy does not let this account send there");
  if (command !== "RCPT TO" && command !== "DATA") return because("it refused the connection");
  return {
    result: "failed",
    outcome: `${answered}: it refused the ${command === "DATA" ? "message" : "recipient"}.`,
  };
}
