import type { Command } from "./command";
import { addAppealDocument } from "./appeals/commands/add-appeal-document";
import { assignAppeal } from "./appeals/commands/assign-appeal";
import { closeFollowUp } from "./appeals/commands/close-follow-up";
import { decideAppeal } from "./appeals/commands/decide-appeal";
import { lodgeAppeal } from "./appeals/commands/lodge-appeal";
import { closeMeeting } from "./committees/commands/close-meeting";
import { recordAttendance } from "./committees/commands/record-attendance";
import { scheduleMeeting } from "./committees/commands/schedule-meeting";
import { setCommittee } from "./committees/commands/set-committee";
import { voteOnMotion } from "./committees/commands/vote-on-motion";
import { voteOnMotions } from "./committees/commands/vote-on-motions";
import { withdrawSubmission } from "./committees/commands/withdraw-submission";
import { attachSource } from "./events/commands/attach-source";
import { decideEvent } from "./events/commands/decide-event";
import { importEvents } from "./events/commands/import-events";
import { letReleaseStand } from "./events/commands/let-release-stand";
import { openQuarter } from "./events/commands/open-quarter";
import { openReweighting } from "./events/commands/open-reweighting";
import { recordEvent } from "./events/commands/record-event";
import { releaseEvent } from "./events/commands/release-event";
import { submitEvent } from "./events/commands/submit-event";
import { withdrawEvent } from "./events/commands/withdraw-event";
import { declareIndicative } from "./intraday/commands/declare-indicative";
import { releaseHold } from "./intraday/commands/release-hold";
import { excuseHold } from "./levels/commands/excuse-hold";
import { loadCalendar } from "./levels/commands/load-calendar";
import { confirmDifferences } from "./daily-data/commands/confirm-differences";
import { dismissDifference } from "./daily-data/commands/dismiss-difference";
import { loadDailyData } from "./daily-data/commands/load-daily-data";
import { withdrawLoad } from "./daily-data/commands/withdraw-load";
import { proposeRecalculation } from "./levels/commands/propose-recalculation";
import { publishDay } from "./levels/commands/publish-day";
import { publishLevels } from "./levels/commands/publish-levels";
import { releaseRecalculation } from "./levels/commands/release-recalculation";
import { setTolerances } from "./levels/commands/set-tolerances";
import { addWebhook } from "./messages/commands/add-webhook";
import { chooseMail } from "./messages/commands/choose-mail";
import { enableWebhook } from "./messages/commands/enable-webhook";
import { removeWebhook } from "./messages/commands/remove-webhook";
import { resendMessage } from "./messages/commands/resend-message";
import { testWebhook } from "./messages/commands/test-webhook";
import { loadParallelRun } from "./openings/commands/load-parallel-run";
import { proposeOpening } from "./openings/commands/propose-opening";
import { releaseOpening } from "./openings/commands/release-opening";
import { addPerson } from "./people/commands/add-person";
import { changePassword } from "./people/commands/change-password";
import { changePerson } from "./people/commands/change-person";
import { correctPerson } from "./people/commands/correct-person";
import { createToken } from "./people/commands/create-token";
import { decideAccess } from "./people/commands/decide-access";
import { reinvitePerson } from "./people/commands/reinvite-person";
import { unlinkSignOn } from "./people/commands/unlink-sign-on";
import { revokeToken } from "./people/commands/revoke-token";
import { withdrawAccessRequest } from "./people/commands/withdraw-access-request";
import { acceptChanges } from "./reviews/commands/accept-changes";
import { addRemark } from "./reviews/commands/add-remark";
import { adoptRulebook } from "./reviews/commands/adopt-rulebook";
import { announceReview } from "./reviews/commands/announce-review";
import { answerFinding } from "./reviews/commands/answer-finding";
import { castVote } from "./reviews/commands/cast-vote";
import { declareConflict } from "./reviews/commands/declare-conflict";
import { discardReview } from "./reviews/commands/discard-review";
import { loadFiles } from "./reviews/commands/load-files";
import { makeRuling } from "./reviews/commands/make-ruling";
import { openAmendment } from "./reviews/commands/open-amendment";
import { openReview } from "./reviews/commands/open-review";
import { overrideCompany } from "./reviews/commands/override-company";
import { refreshReview } from "./reviews/commands/refresh-review";
import { releaseReview } from "./reviews/commands/release-review";
import { submitReview } from "./reviews/commands/submit-review";
import { waiveRuleChange } from "./reviews/commands/waive-rule-change";
import { withdrawDecision } from "./reviews/commands/withdraw-decision";
import { proposeDelegation } from "./routine/commands/propose-delegation";
import { releaseDelegation } from "./routine/commands/release-delegation";
import { releaseRoutine } from "./routine/commands/release-routine";
import { revokeDelegation } from "./routine/commands/revoke-delegation";
import { submitRoutine } from "./routine/commands/submit-routine";
import { addIndex } from "./rulebooks/commands/add-index";
import { changeAssumption } from "./rulebooks/commands/change-assumption";
import { discardDraft } from "./drafts/commands/discard-draft";
import { proposeLaunch } from "./drafts/commands/propose-launch";
import { releaseLaunch } from "./drafts/commands/release-launch";
import { saveDraft } from "./drafts/commands/save-draft";
import { chooseSeries } from "./rulebooks/commands/choose-series";
import { hideIndex } from "./rulebooks/commands/hide-index";
import { proposeRuleChange } from "./rulebooks/commands/propose-rule-change";
import { recordConsultation } from "./rulebooks/commands/record-consultation";
import { recordRuleReview } from "./rulebooks/commands/record-rule-review";
import { releaseRuleChange } from "./rulebooks/commands/release-rule-change";
import { voteOnRuleChange } from "./rulebooks/commands/vote-on-rule-change";
import { watchCountry } from "./rulebooks/commands/watch-country";
import { withdrawRuleChange } from "./rulebooks/commands/withdraw-rule-change";
import { rewordStatement } from "./reviews/commands/reword-statement";
import { setPublic } from "./audience/commands/set-public";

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
  "add-appeal-document": addAppealDocument,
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
  "correct-person": correctPerson,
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
  "open-reweighting": openReweighting,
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
  "enable-webhook": enableWebhook,
  "remove-webhook": removeWebhook,
  "resend-message": resendMessage,
  "revoke-delegation": revokeDelegation,
  "revoke-token": revokeToken,
  "reword-statement": rewordStatement,
  "schedule-meeting": scheduleMeeting,
  "set-committee": setCommittee,
  "set-public": setPublic,
  "submit-event": submitEvent,
  "submit-review": submitReview,
  "submit-routine": submitRoutine,
  "test-webhook": testWebhook,
  "unlink-sign-on": unlinkSignOn,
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
