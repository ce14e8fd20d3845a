import type { Command } from "./command";
import { assignAppeal } from "./commands/appeals/assign-appeal";
import { closeFollowUp } from "./commands/appeals/close-follow-up";
import { decideAppeal } from "./commands/appeals/decide-appeal";
import { lodgeAppeal } from "./commands/appeals/lodge-appeal";
import { closeMeeting } from "./commands/committees/close-meeting";
import { recordAttendance } from "./commands/committees/record-attendance";
import { scheduleMeeting } from "./commands/committees/schedule-meeting";
import { setCommittee } from "./commands/committees/set-committee";
import { voteOnMotion } from "./commands/committees/vote-on-motion";
import { voteOnMotions } from "./commands/committees/vote-on-motions";
import { withdrawSubmission } from "./commands/committees/withdraw-submission";
import { attachSource } from "./commands/events/attach-source";
import { decideEvent } from "./commands/events/decide-event";
import { importEvents } from "./commands/events/import-events";
import { letReleaseStand } from "./commands/events/let-release-stand";
import { openQuarter } from "./commands/events/open-quarter";
import { recordEvent } from "./commands/events/record-event";
import { releaseEvent } from "./commands/events/release-event";
import { submitEvent } from "./commands/events/submit-event";
import { withdrawEvent } from "./commands/events/withdraw-event";
import { declareIndicative } from "./commands/intraday/declare-indicative";
import { releaseHold } from "./commands/intraday/release-hold";
import { excuseHold } from "./commands/levels/excuse-hold";
import { loadCalendar } from "./commands/levels/load-calendar";
import { confirmDifferences } from "./commands/data/confirm-differences";
import { dismissDifference } from "./commands/data/dismiss-difference";
import { loadDailyData } from "./commands/data/load-daily-data";
import { withdrawLoad } from "./commands/data/withdraw-load";
import { proposeRecalculation } from "./commands/levels/propose-recalculation";
import { publishDay } from "./commands/levels/publish-day";
import { publishLevels } from "./commands/levels/publish-levels";
import { releaseRecalculation } from "./commands/levels/release-recalculation";
import { setTolerances } from "./commands/levels/set-tolerances";
import { addWebhook } from "./commands/messages/add-webhook";
import { chooseMail } from "./commands/messages/choose-mail";
import { removeWebhook } from "./commands/messages/remove-webhook";
import { resendMessage } from "./commands/messages/resend-message";
import { testWebhook } from "./commands/messages/test-webhook";
import { loadParallelRun } from "./commands/openings/load-parallel-run";
import { proposeOpening } from "./commands/openings/propose-opening";
import { releaseOpening } from "./commands/openings/release-opening";
import { addPerson } from "./commands/people/add-person";
import { changePassword } from "./commands/people/change-password";
import { changePerson } from "./commands/people/change-person";
import { createToken } from "./commands/people/create-token";
import { decideAccess } from "./commands/people/decide-access";
import { reinvitePerson } from "./commands/people/reinvite-person";
import { revokeToken } from "./commands/people/revoke-token";
import { withdrawAccessRequest } from "./commands/people/withdraw-access-request";
import { acceptChanges } from "./commands/reviews/accept-changes";
import { addRemark } from "./commands/reviews/add-remark";
import { adoptRulebook } from "./commands/reviews/adopt-rulebook";
import { announceReview } from "./commands/reviews/announce-review";
import { answerFinding } from "./commands/reviews/answer-finding";
import { castVote } from "./commands/reviews/cast-vote";
import { declareConflict } from "./commands/reviews/declare-conflict";
import { discardReview } from "./commands/reviews/discard-review";
import { loadFiles } from "./commands/reviews/load-files";
import { makeRuling } from "./commands/reviews/make-ruling";
import { openAmendment } from "./commands/reviews/open-amendment";
import { openReview } from "./commands/reviews/open-review";
import { overrideCompany } from "./commands/reviews/override-company";
import { refreshReview } from "./commands/reviews/refresh-review";
import { releaseReview } from "./commands/reviews/release-review";
import { submitReview } from "./commands/reviews/submit-review";
import { waiveRuleChange } from "./commands/reviews/waive-rule-change";
import { withdrawDecision } from "./commands/reviews/withdraw-decision";
import { proposeDelegation } from "./commands/routine/propose-delegation";
import { releaseDelegation } from "./commands/routine/release-delegation";
import { releaseRoutine } from "./commands/routine/release-routine";
import { revokeDelegation } from "./commands/routine/revoke-delegation";
import { submitRoutine } from "./commands/routine/submit-routine";
import { addIndex } from "./commands/rulebooks/add-index";
import { changeAssumption } from "./commands/rulebooks/change-assumption";
import { discardDraft } from "./commands/drafts/discard-draft";
import { proposeLaunch } from "./commands/drafts/propose-launch";
import { releaseLaunch } from "./commands/drafts/release-launch";
import { saveDraft } from "./commands/drafts/save-draft";
import { chooseSeries } from "./commands/rulebooks/choose-series";
import { hideIndex } from "./commands/rulebooks/hide-index";
import { proposeRuleChange } from "./commands/rulebooks/propose-rule-change";
import { recordConsultation } from "./commands/rulebooks/record-consultation";
import { recordRuleReview } from "./commands/rulebooks/record-rule-review";
import { releaseRuleChange } from "./commands/rulebooks/release-rule-change";
import { voteOnRuleChange } from "./commands/rulebooks/vote-on-rule-change";
import { watchCountry } from "./commands/rulebooks/watch-country";
import { withdrawRuleChange } from "./commands/rulebooks/withdraw-rule-change";
import { rewordStatement } from "./commands/reviews/reword-statement";

/** Everything that a signed-in person can change, by the name under which it is posted. */
export const COMMANDS = {
  "accept-changes": acceptChanges,
  "add-index": addIndex,
  "discard-draft": discardDraft,
  "propose-launch": proposeLaunch,
  "release-launch": releaseLaunch,
  "save-draft": saveDraft,
  "choose-series": chooseSeries,
  "hide-index": hideIndex,
  "add-person": addPerson,
  "add-remark": addRemark,
  "add-webhook": addWebhook,
  "adopt-rulebook": adoptRulebook,
  "announce-review": announceReview,
  "answer-finding": answerFinding,
  "assign-appeal": assignAppeal,
  "attach-source": attachSource,
  "cast-vote": castVote,
  "change-assumption": changeAssumption,
  "change-password": changePassword,
  "change-person": changePerson,
  "choose-mail": chooseMail,
  "close-follow-up": closeFollowUp,
  "close-meeting": closeMeeting,
  "confirm-differences": confirmDifferences,
  "create-token": createToken,
  "decide-access": decideAccess,
  "decide-appeal": decideAppeal,
  "decide-event": decideEvent,
  "declare-conflict": declareConflict,
  "declare-indicative": declareIndicative,
  "discard-review": discardReview,
  "dismiss-difference": dismissDifference,
  "import-events": importEvents,
  "open-quarter": openQuarter,
  "let-release-stand": letReleaseStand,
  "load-calendar": loadCalendar,
  "load-daily-data": loadDailyData,
  "load-files": loadFiles,
  "load-parallel-run": loadParallelRun,
  "lodge-appeal": lodgeAppeal,
  "make-ruling": makeRuling,
  "open-amendment": openAmendment,
  "open-review": openReview,
  "override-company": overrideCompany,
  "propose-delegation": proposeDelegation,
  "propose-opening": proposeOpening,
  "propose-recalculation": proposeRecalculation,
  "propose-rule-change": proposeRuleChange,
  "publish-day": publishDay,
  "publish-levels": publishLevels,
  "excuse-hold": excuseHold,
  "set-tolerances": setTolerances,
  "record-attendance": recordAttendance,
  "record-consultation": recordConsultation,
  "record-event": recordEvent,
  "record-rule-review": recordRuleReview,
  "refresh-review": refreshReview,
  "reinvite-person": reinvitePerson,
  "release-delegation": releaseDelegation,
  "release-event": releaseEvent,
  "release-hold": releaseHold,
  "release-opening": releaseOpening,
  "release-recalculation": releaseRecalculation,
  "release-review": releaseReview,
  "release-routine": releaseRoutine,
  "release-rule-change": releaseRuleChange,
  "remove-webhook": removeWebhook,
  "resend-message": resendMessage,
  "revoke-delegation": revokeDelegation,
  "revoke-token": revokeToken,
  "reword-statement": rewordStatement,
  "schedule-meeting": scheduleMeeting,
  "set-committee": setCommittee,
  "submit-event": submitEvent,
  "submit-review": submitReview,
  "submit-routine": submitRoutine,
  "test-webhook": testWebhook,
  "vote-on-motion": voteOnMotion,
  "vote-on-motions": voteOnMotions,
  "vote-on-rule-change": voteOnRuleChange,
  "waive-rule-change": waiveRuleChange,
  "watch-country": watchCountry,
  "withdraw-access-request": withdrawAccessRequest,
  "withdraw-decision": withdrawDecision,
  "withdraw-event": withdrawEvent,
  "withdraw-load": withdrawLoad,
  "withdraw-rule-change": withdrawRuleChange,
  "withdraw-submission": withdrawSubmission,
};

export type CommandName = keyof typeof COMMANDS;
export type InputOf<Name extends CommandName> = NonNullable<(typeof COMMANDS)[Name]["input"]>;
export type ResponseOf<Name extends CommandName> = Awaited<ReturnType<(typeof COMMANDS)[Name]["run"]>>;

export function findCommand(name: string): Command<unknown, object> | null {
  return Object.hasOwn(COMMANDS, name) ? COMMANDS[name as CommandName] : null;
}
