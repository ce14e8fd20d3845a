import { either } from "../wording/format";

const STAFF = ["administrator", "manager", "member", "auditor"] as const;
/** A subscriber is an outsider, and never has another role. */
export const ROLES = [...STAFF, "subscriber"] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_DETAILS: Readonly<Record<Role, { title: string; duty: string }>> = {
  administrator: {
    title: "Administrator",
    duty: "Sets up people and committees, and chooses rulebook assumptions.",
  },
  manager: {
    title: "Index manager",
    duty: "Loads data, decides on changes, submits reviews and releases them.",
  },
  member: { title: "Committee member", duty: "Approves reviews that others prepared, or sends them back." },
  auditor: { title: "Auditor", duty: "Reads and downloads everything, and changes nothing." },
  subscriber: {
    title: "Subscriber",
    duty: "Gets the published files, levels and notices of chosen indices, and sees nothing else.",
  },
};

const PERMISSIONS = {
  /** One's own password, tokens and e-mail. */
  account: ROLES,
  /** Whatever asks for this or the next is open to subscribers, and must itself keep them to their indices. */
  subscribe: ["subscriber"],
  fetch: ["manager", "member", "auditor", "subscriber"],
  read: STAFF,
  download: ["manager", "member", "auditor"],
  prepare: ["manager"],
  vote: ["member"],
  release: ["manager"],
  check: ["manager", "member"],
  discuss: ["manager", "member"],
  handle: ["administrator", "manager", "member"],
  audit: ["auditor"],
  administer: ["administrator"],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof PERMISSIONS;

export interface Actor {
  id: string;
  name: string;
  roles: readonly string[];
  /** Set if they act through an API token. */
  tokenId?: string;
}

export function may(actor: Pick<Actor, "roles">, permission: Permission): boolean {
  return PERMISSIONS[permission].some((role) => actor.roles.includes(role));
}

export const isSubscriber = (person: Pick<Actor, "roles">): boolean => may(person, "subscribe");

export function whyNotPermitted(actor: Actor, permission: Permission): string | null {
  if (may(actor, permission)) return null;
  return `This needs the role of ${either(PERMISSIONS[permission].map((role) => ROLE_DETAILS[role].title.toLowerCase()))}.`;
}

export function roleTitles(roles: readonly string[]): string {
  return ROLES.filter((role) => roles.includes(role))
    .map((role) => ROLE_DETAILS[role].title)
    .join(", ");
}
