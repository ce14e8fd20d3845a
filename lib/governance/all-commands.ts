import type { Command } from "./command";
import { acceptChanges } from "./commands/accept-changes";
import { addIndex } from "./commands/add-index";
import { addPerson } from "./commands/add-person";
import { adoptRulebook } from "./commands/adopt-rulebook";
import { answerFinding } from "./commands/answer-finding";
import { castVote } from "./commands/cast-vote";
import { changeAssumption } from "./commands/change-assumption";
import { changePassword } from "./commands/change-password";
import { changePerson } from "./commands/change-person";
import { discardReview } from "./commands/discard-review";
import { loadFiles } from "./commands/load-files";
import { makeRuling } from "./commands/make-ruling";
import { openReview } from "./commands/open-review";
import { overrideCompany } from "./commands/override-company";
import { refreshReview } from "./commands/refresh-review";
import { reinvitePerson } from "./commands/reinvite-person";
import { releaseReview } from "./commands/release-review";
import { submitReview } from "./commands/submit-review";
import { withdrawDecision } from "./commands/withdraw-decision";

/** Everything that a signed-in person can change, by the name under which it is posted. */
export const COMMANDS = {
  "accept-changes": acceptChanges,
  "add-index": addIndex,
  "add-person": addPerson,
  "adopt-rulebook": adoptRulebook,
  "answer-finding": answerFinding,
  "cast-vote": castVote,
  "change-assumption": changeAssumption,
  "change-password": changePassword,
  "change-person": changePerson,
  "discard-review": discardReview,
  "load-files": loadFiles,
  "make-ruling": makeRuling,
  "open-review": openReview,
  "override-company": overrideCompany,
  "refresh-review": refreshReview,
  "reinvite-person": reinvitePerson,
  "release-review": releaseReview,
  "submit-review": submitReview,
  "withdraw-decision": withdrawDecision,
};

export type CommandName = keyof typeof COMMANDS;
export type InputOf<Name extends CommandName> = NonNullable<(typeof COMMANDS)[Name]["input"]>;
export type ResponseOf<Name extends CommandName> = Awaited<ReturnType<(typeof COMMANDS)[Name]["run"]>>;

export function findCommand(name: string): Command<unknown, object> | null {
  return Object.hasOwn(COMMANDS, name) ? COMMANDS[name as CommandName] : null;
}
