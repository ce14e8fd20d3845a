import type { Attempt } from "./attempt";
import { mailFailure, type MailError } from "./mail-failure";
import type { Reader } from "./readers";
import type { MessageSettings } from "./settings";

const ANSWER_WITHIN_MS = 15_000;

/** Plain text to one person. Its Message-ID is the same at every try, so that a mail program can drop a double. */
export async function sendMail(
  { url, from }: NonNullable<MessageSettings["mail"]>,
  { name, email }: Reader,
  { id, subject, body }: { id: string; subject: string; body: string },
): Promise<Attempt> {
  const { createTransport } = await import("nodemailer");
  // Beside a URL, the library takes its options only from the URL's query.
  const server = new URL(url);
  for (const limit of ["connectionTimeout", "greetingTimeout", "socketTimeout"])
    if (!server.searchParams.has(limit)) server.searchParams.set(limit, String(ANSWER_WITHIN_MS));
  // Left to itself, the library signs in without TLS if the server offers none.
  if (server.username && !server.searchParams.has("requireTLS"))
    server.searchParams.set("requireTLS", "true");
  const transport = createTransport(server.href);
  try {
    await transport.sendMail({
      from,
      to: { name, address: email },
      subject,
      text: body,
      messageId: `<${id}@${/@([^>\s]+)/.exec(from)?.[1]}>`,
      headers: { "Auto-Submitted": "auto-generated" },
    });
    return { result: "delivered", outcome: "The mail server took it." };
  } catch (error) {
    return mailFailure(error as MailError);
  } finally {
    transport.close();
  }
}
