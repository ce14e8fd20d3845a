import { randomBytes, randomUUID } from "node:crypto";
import { COMMANDS, type CommandName, type InputOf, type ResponseOf } from "../governance/all-commands";
import { acceptInvitation } from "../governance/people/accept-invitation";
import { issueSetupToken } from "../governance/people/invitations";
import { openItems } from "../governance/reviews/checklist";
import { loadReview } from "../governance/reviews/load-review";
import { readStanding } from "../governance/reviews/standing";
import type { Actor, Role } from "../governance/roles";
import type { Workspace } from "../governance/workspace";

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

export type Cast = Record<"administrator" | "manager" | "checker" | "memberA" | "memberB" | "memberC", Actor>;

/** Something that happens in the demo's past, from a moment in milliseconds. */
export interface Scene {
  at: number;
  play: (cast: Cast) => Promise<void>;
}

/** Drives the real commands from a script, on a clock that the script sets. */
export class DemoSession {
  readonly workspace: Workspace;
  private time = 0;

  constructor(workspace: Workspace) {
    this.workspace = { ...workspace, now: () => new Date(this.time) };
  }

  /** The clock never goes back, so that the log stays in order. */
  at(moment: number): void {
    this.time = Math.max(this.time, moment);
  }

  async run<Name extends CommandName>(
    actor: Actor,
    name: Name,
    input: InputOf<Name>,
  ): Promise<ResponseOf<Name>> {
    this.time += 4 * 60_000;
    return (await COMMANDS[name].run(
      { workspace: this.workspace, actor },
      input,
      randomUUID(),
    )) as ResponseOf<Name>;
  }

  async on(reviewId: string): Promise<{ reviewId: string; revisionHash: string }> {
    return { reviewId, revisionHash: (await readStanding(this.workspace.db, reviewId)).revisionHash };
  }

  /** The first person sets up the workspace and adds the others. Their passwords are random and are not kept. */
  async join(name: string, role: Role, administrator?: Actor, indexIds?: string[]): Promise<Actor> {
    const person = { name, email: `${name.toLowerCase().replaceAll(" ", ".")}@demo.invalid`, roles: [role] };
    const token = administrator
      ? (await this.run(administrator, "add-person", { ...person, indexIds })).token
      : await issueSetupToken(this.workspace);
    await acceptInvitation(this.workspace, { ...person, token, password: randomBytes(24).toString("hex") });
    return this.workspace.db.user.findUniqueOrThrow({ where: { email: person.email } });
  }

  async approveAndRelease(
    { manager, memberA, memberB }: Cast,
    reviewId: string,
    comment?: string,
  ): Promise<void> {
    await this.run(memberA, "cast-vote", { ...(await this.on(reviewId)), choice: "approve" });
    await this.run(memberB, "cast-vote", { ...(await this.on(reviewId)), choice: "approve", comment });
    await this.run(manager, "release-review", await this.on(reviewId));
  }

  /** Accepts every change, and acknowledges every doubt about the data. */
  async acceptAll(manager: Actor, reviewId: string): Promise<void> {
    const items = openItems(await loadReview(this.workspace, reviewId));
    for (const { subject } of items) {
      if (subject.startsWith("data:"))
        await this.run(manager, "answer-finding", {
          ...(await this.on(reviewId)),
          subject,
          reason: "Made up for the demo. Checked against a second source.",
        });
    }
    const open = items.filter(({ kind }) => kind === "acceptance");
    if (open.length === 0) return;
    await this.run(manager, "accept-changes", {
      ...(await this.on(reviewId)),
      subjects: open.map(({ subject }) => subject),
    });
  }
}
