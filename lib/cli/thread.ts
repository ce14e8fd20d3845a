import { takeTasks } from "../compute/take-tasks";
import type { Task } from "../compute/task";
import { readDaily } from "../governance/daily-data/read-daily-files";
import { sampleInput } from "../governance/imports/sample-input";
import { outcomeOf } from "../governance/perform";
import { runEngine, warmEngine } from "../governance/reviews/run-engine";
import { runVariant } from "../governance/reviews/run-otherwise";
import { packUploads } from "../governance/reviews/take-uploads";

const TASKS: readonly Task<unknown, unknown>[] = [
  sampleInput,
  packUploads,
  readDaily,
  runEngine,
  warmEngine,
  runVariant,
];

/** What a server's or a worker's threads run. It is compiled beside the command line. */
export default takeTasks((name, given, desk) => {
  const task = TASKS.find((candidate) => candidate.name === name);
  if (!task) throw new Error(`No thread knows the task ${name}`);
  return outcomeOf(task, given, desk);
});
