import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { Piscina } from "piscina";
import type { Assignment, FromThread, ToThread } from "./messages";
import type { Threads } from "./task";

/** A thread starts when it is first needed. `entry` is a compiled module whose default export is `takeTasks`'. */
export function openThreads(entry: string): Threads {
  /** An idle thread holds what it last read or screened for so many minutes. */
  const lane = (minutes: number): Piscina<Assignment, unknown> =>
    new Piscina({
      filename: entry,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: minutes * 60_000,
      atomics: "disabled",
      recordTiming: false,
      // A review makes millions of short-lived objects.
      resourceLimits: { maxYoungGenerationSizeMb: 96 },
      // Requests come first. Only Linux can lower the priority of one thread and not of its whole process.
      niceIncrement: process.platform === "linux" ? 10 : 0,
    });
  const lanes = {
    files: lane(10),
    engine: lane(60),
    live: lane(1),
    levels: lane(30),
    analysis: lane(10),
    papers: lane(2),
    log: lane(1),
  };
  // With no listener, a thread that failed between tasks would end the process.
  for (const pool of Object.values(lanes)) pool.on("error", () => undefined);

  return {
    async run(task, given, { report, packed, signal }) {
      const { port1: near, port2: port } = new MessageChannel();
      const answer = (message: ToThread): void => near.postMessage(message);
      let unread: unknown;
      const hear = (message: FromThread): void => {
        if (signal?.aborted) return;
        if ("step" in message) return report(message.step, message.count);
        packed(message.wanted).then(
          (blob) => answer({ ...message, blob }),
          (error: unknown) => {
            unread = error;
            answer(message);
          },
        );
      };
      near.on("message", hear);
      try {
        const made = await lanes[task.lane].run(
          { name: task.name, given, port },
          { transferList: [port], signal },
        );
        // The answer comes by another port, and may have overtaken the last steps.
        for (let late; (late = receiveMessageOnPort(near));) hear(late.message as FromThread);
        return made;
      } catch (error) {
        // The first fault says more, such as that the database is away, than what the thread made of it.
        throw unread ?? error;
      } finally {
        near.close();
      }
    },
    close: async () => void (await Promise.all(Object.values(lanes).map((pool) => pool.destroy()))),
  };
}
