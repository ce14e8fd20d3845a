import { cpus } from "node:os";
import { buildApp } from "../../lib/setup/build-app.js";
import { buildCommandLine } from "../../lib/setup/build-command-line.js";
import { age } from "./age";
import { day } from "./day";
import { capping, questions } from "./engine";
import { global } from "./global";
import { history } from "./history";
import { korea, liquidity } from "./korea";
import { levels } from "./levels";
import { limits } from "./limits";
import { load } from "./load";
import { log } from "./log";
import { store } from "./store";
import { tenTimes } from "./ten-times";
import { trial } from "./trial";

const BENCHMARKS = {
  korea,
  liquidity,
  global,
  capping,
  questions,
  log,
  load,
  levels,
  day,
  store,
  age,
  history,
  trial,
  limits,
  "ten-times": tenTimes,
};
const wanted = process.argv.slice(2);

await buildCommandLine();
await buildApp();
console.log(`${cpus()[0].model}, Node ${process.version}`);
for (const [name, run] of Object.entries(BENCHMARKS))
  if (wanted.length === 0 || wanted.includes(name)) await run();
