import type { Command } from "./command";
import { acceptChanges } from "./commands/accept-changes";
import { addIndex } from "./commands/add-index";
import { addPerson } from "./commands/add-person";
import { addRemark } from "./commands/add-remark";
import { addWebhook } from "./commands/add-webhook";
import { adoptRulebook } from "./commands/adopt-rulebook";
import { announceReview } from "./commands/announce-review";
import { answerFinding } from "./commands/answer-finding";
import { assignAppeal } from "./commands/assign-appeal";
import { castVote } from "./commands/cast-vote";
import { changeAssumption } from "./commands/change-assumption";
import { changePassword } from "./commands/change-password";
import { changePerson } from "./commands/change-person";
import { chooseMail } from "./commands/choose-mail";
import { closeFollowUp } from "./commands/close-follow-up";
import { closeMeeting } from "./commands/close-meeting";
import { createToken } from "./commands/create-token";
import { decideAppeal } from "./commands/decide-appeal";
import { decideEvent } from "./commands/decide-event";
import { declareConflict } from "./commands/declare-conflict";
import { declareIndicative } from "./commands/declare-indicative";
import { discardReview } from "./commands/discard-review";
import { importEvents } from "./commands/import-events";
import { loadCalendar } from "./commands/load-calendar";
import { loadDailyData } from "./commands/load-daily-data";
import { loadFiles } from "./commands/load-files";
import { lodgeAppeal } from "./commands/lodge-appeal";
import { makeRuling } from "./commands/make-ruling";
import { openAmendment } from "./commands/open-amendment";
import { openReview } from "./commands/open-review";
import { overrideCompany } from "./commands/override-company";
import { proposeRecalculation } from "./commands/propose-recalculation";
import { proposeRuleChange } from "./commands/propose-rule-change";
import { publishLevels } from "./commands/publish-levels";
import { recordAttendance } from "./commands/record-attendance";
import { recordConsultation } from "./commands/record-consultation";
import { recordEvent } from "./commands/record-event";
import { recordRuleReview } from "./commands/record-rule-review";
import { refreshReview } from "./commands/refresh-review";
import { reinvitePerson } from "./commands/reinvite-person";
import { releaseHold } from "./commands/release-hold";
import { releaseRecalculation } from "./commands/release-recalculation";
import { releaseEvent } from "./commands/release-event";
import { releaseReview } from "./commands/release-review";
import { removeWebhook } from "./commands/remove-webhook";
import { resendMessage } from "./commands/resend-message";
import { revokeToken } from "./commands/revoke-token";
import { scheduleMeeting } from "./commands/schedule-meeting";
import { setCommittee } from "./commands/set-committee";
import { submitEvent } from "./commands/submit-event";
import { submitReview } from "./commands/submit-review";
import { testWebhook } from "./commands/test-webhook";
import { voteOnMotion } from "./commands/vote-on-motion";
import { voteOnRuleChange } from "./commands/vote-on-rule-change";
import { watchCountry } from "./commands/watch-country";
import { withdrawDecision } from "./commands/withdraw-decision";
import { withdrawEvent } from "./commands/withdraw-event";
import { withdrawRuleChange } from "./commands/withdraw-rule-change";

/** Everything that a signed-in person can change, by the name under which it is posted. */
export const COMMANDS = {
  "accept-changes": acceptChanges,
  "add-index": addIndex,
  "add-person": addPerson,
  "add-remark": addRemark,
  "add-webhook": addWebhook,
  "adopt-rulebook": adoptRulebook,
  "announce-review": announceReview,
  "answer-finding": answerFinding,
  "assign-appeal": assignAppeal,
  "cast-vote": castVote,
  "change-assumption": changeAssumption,
  "change-password": changePassword,
  "change-person": changePerson,
  "choose-mail": chooseMail,
  "close-follow-up": closeFollowUp,
  "close-meeting": closeMeeting,
  "create-token": createToken,
  "decide-appeal": decideAppeal,
  "decide-event": decideEvent,
  "declare-conflict": declareConflict,
  "declare-indicative": declareIndicative,
  "discard-review": discardReview,
  "import-events": importEvents,
  "load-calendar": loadCalendar,
  "load-daily-data": loadDailyData,
  "load-files": loadFiles,
  "lodge-appeal": lodgeAppeal,
  "make-ruling": makeRuling,
  "open-amendment": openAmendment,
  "open-review": openReview,
  "override-company": overrideCompany,
  "propose-recalculation": proposeRecalculation,
  "propose-rule-change": proposeRuleChange,
  "publish-levels": publishLevels,
  "record-attendance": recordAttendance,
  "record-consultation": recordConsultation,
  "record-event": recordEvent,
  "record-rule-review": recordRuleReview,
  "refresh-review": refreshReview,
  "reinvite-person": reinvitePerson,
  "release-hold": releaseHold,
  "release-recalculation": releaseRecalculation,
  "release-event": releaseEvent,
  "release-review": releaseReview,
  "remove-webhook": removeWebhook,
  "resend-message": resendMessage,
  "revoke-token": revokeToken,
  "schedule-meeting": scheduleMeeting,
  "set-committee": setCommittee,
  "submit-event": submitEvent,
  "submit-review": submitReview,
  "test-webhook": testWebhook,
  "vote-on-motion": voteOnMotion,
  "vote-on-rule-change": voteOnRuleChange,
  "watch-country": watchCountry,
  "withdraw-decision": withdrawDecision,
  "withdraw-event": withdrawEvent,
  "withdraw-rule-change": withdrawRuleChange,
};

export type CommandName = keyof typeof COMMANDS;
export type InputOf<Name extends CommandName> = NonNullable<(typeof COMMANDS)[Name]["input"]>;
export type ResponseOf<Name extends CommandName> = Awaited<ReturnType<(typeof COMMANDS)[Name]["run"]>>;

export function findCommand(name: string): Command<unknown, object> | null {
  return Object.hasOwn(COMMANDS, name) ? COMMANDS[name as CommandName] : null;
}
