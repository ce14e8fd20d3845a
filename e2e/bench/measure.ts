import { spawnSync } from "node:child_process";
import path from "node:path";
import { ROOT } from "../../lib/setup/step.js";

export const BIN = path.join(ROOT, "lib/cli/groundwork.js");

export function report(what, figure) {
  console.log(`${what.padEnd(78)} ${figure}`);
}

export const ms = (time) => `${time < 10 ? time.toFixed(1) : Math.round(time).toLocaleString("en-GB")} ms`;
export const percentile = (times, part) =>
  times.toSorted((a, b) => a - b)[Math.ceil(times.length * part) - 1];

/** The time of each of so many runs. */
export async function timed(runs, work) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work(run);
    times.push(performance.now() - start);
  }
  return times;
}

export const median = async (runs, work) => percentile(await timed(runs, work), 0.5);

/** Runs Node to its end, and returns its peak memory in MB. */
export function runNode(args, cwd = ROOT) {
  const peak =
    'data:text/javascript,process.on("exit",()=>process.stderr.write(`\\npeak ${process.resourceUsage().maxRSS}`))';
  const { status, stderr } = spawnSync(process.execPath, ["--import", peak, ...args], {
    cwd,
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr.slice(0, 2000));
  return Math.round(Number(/peak (\d+)$/.exec(stderr)[1]) / 1024);
}
