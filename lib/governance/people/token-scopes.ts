import { may, type Actor, type Permission } from "../roles";

export const SCOPES = ["read", "files", "data", "events", "ticks", "calendar"] as const;
export type Scope = (typeof SCOPES)[number];

/** No scope reaches a vote, an approval or a release. `needs` is asked of the token's owner at every request. */
export const SCOPE_DETAILS: Readonly<Record<Scope, { allows: string; needs: Permission }>> = {
  read: { allows: "Read indices, reviews, constituents, levels and notices", needs: "account" },
  files: { allows: "Fetch published files", needs: "fetch" },
  data: { allows: "Load data and open reviews", needs: "prepare" },
  events: { allows: "Record corporate events", needs: "prepare" },
  calendar: { allows: "Follow the calendar's feed", needs: "read" },
  ticks: { allows: "Send prices and exchange rates during the day", needs: "prepare" },
};

export function scopesOpenTo(person: Pick<Actor, "roles">): Scope[] {
  return SCOPES.filter((scope) => may(person, SCOPE_DETAILS[scope].needs));
}
