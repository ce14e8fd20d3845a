import type { BlockList } from "node:net";
import { allowedNetworks } from "../governance/messages/webhook-target";

export interface MessageSettings {
  /** Where people reach the app, for links. */
  address: string;
  mail: { url: string; from: string } | null;
  networks: BlockList;
}

/** The demo sends no e-mail, whatever is set. */
export function sendsMail({ demo }: { demo: boolean }): boolean {
  return !demo && Boolean(process.env.SMTP_URL);
}

/** Throws if a setting is wrong, so that this shows at start-up and not at a release. */
export function messageSettings(workspace: { demo: boolean }): Omit<MessageSettings, "address"> {
  const networks = allowedNetworks(workspace);
  if (!sendsMail(workspace)) return { mail: null, networks };
  const { SMTP_URL: url = "", SMTP_FROM: from = "" } = process.env;
  if (!/^smtps?:$/.test(URL.parse(url)?.protocol ?? ""))
    throw new Error("SMTP_URL must look like smtps://name:password@mail.example.com");
  if (!from.includes("@")) throw new Error("SMTP_URL is set, so SMTP_FROM must give the sender's address");
  return { mail: { url, from }, networks };
}
