import { takeTasks } from "../compute/take-tasks";
import type { Task } from "../compute/task";
import { findProof } from "../evidence/build-claim-pack";
import { zipPack } from "../evidence/zip-pack";
import { readDaily } from "../governance/daily-data/read-daily-files";
import { compareDay } from "../governance/files/compare-day";
import { readOneFile } from "../governance/imports/read-whole";
import { sampleInput } from "../governance/imports/sample-input";
import { calculateDraft, continueDraft } from "../governance/levels/calculate-draft";
import { openDay } from "../governance/levels/start-of-day";
import { readParallel } from "../governance/openings/read-parallel";
import { outcomeOf } from "../governance/perform";
import { comparePublications } from "../governance/reviews/compare-publications";
import { runEngine, warmEngine } from "../governance/reviews/run-engine";
import { runAfresh, runVariant } from "../governance/reviews/run-otherwise";
import { packUploads } from "../governance/reviews/take-uploads";
import { writeTables } from "../governance/reviews/write-tables";
import { readRulebook } from "../governance/rulebooks/read-rules";
import { writeMembership } from "../governance/timeline/write-membership";
import { writeTrackerFiles } from "../governance/trackers/write-files";
import { runBackTest } from "../queries/analysis/back-test-rules";
import { findCloseCalls, findTippings } from "../queries/analysis/close-calls";
import { compareSystems } from "../queries/indices/parallel-view";
import { runTrial } from "../queries/builder/run-trial";
import { attributeReturn } from "../queries/levels/contributors";
import { followWeights } from "../queries/levels/drift-view";
import { writeLevelFile } from "../queries/levels/level-files";
import { writeTabs } from "../papers/oversight-files";
import { printPack, printPaper } from "../papers/print-papers";
import { checkStretch } from "../queries/record/check-log";
import { takeOutLoad } from "../governance/daily-data/take-out-load";
import { takeFromStore } from "../governance/daily-data/review-tables";
import { readEventFile } from "../governance/events/read-event-file";

const TASKS: readonly Task<unknown, unknown>[] = [
  sampleInput,
  packUploads,
  readRulebook,
  readDaily,
  takeOutLoad,
  readEventFile,
  takeFromStore,
  readOneFile,
  runEngine,
  warmEngine,
  runVariant,
  runAfresh,
  readParallel,
  compareSystems,
  calculateDraft,
  continueDraft,
  writeTrackerFiles,
  openDay,
  attributeReturn,
  followWeights,
  writeLevelFile,
  findCloseCalls,
  findTippings,
  runBackTest,
  runTrial,
  writeTables,
  comparePublications,
  compareDay,
  writeMembership,
  printPaper,
  printPack,
  zipPack,
  findProof,
  writeTabs,
  checkStretch,
];

/** What a server's or a worker's threads run. It is compiled beside the command line. */
export default takeTasks((name, given, tools) => {
  const task = TASKS.find((candidate) => candidate.name === name);
  if (!task) throw new Error(`No thread knows the task ${name}`);
  return outcomeOf(task, given, tools);
});
