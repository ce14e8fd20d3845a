import type { Workspace } from "../governance/workspace";
import { seedLevels } from "./scenes/level-scenes";
import { DAY, DemoSession, type Cast, type Scene } from "./demo-session";
import { eventScenes } from "./scenes/event-scenes";
import { governanceScenes, setUpCommittees } from "./scenes/governance-scenes";
import { movingInScenes, runInParallel } from "./scenes/moving-in-scenes";
import { delegateRoutine, routineScenes, submitList } from "./scenes/routine-scenes";
import { techScenes } from "./scenes/tech-scenes";
import { worldScenes } from "./scenes/world-scenes";
import { seedDifferences } from "./scenes/data-scenes";

/** Fills an empty workspace with made-up data: the last reviews released, and the coming ones under way. */
export async function seedDemo(workspace: Workspace): Promise<void> {
  const demo = new DemoSession(workspace);
  const scenes: Scene[] = [
    ...techScenes(demo, workspace.now()),
    ...worldScenes(demo, workspace.now()),
    ...eventScenes(demo, workspace.now()),
    ...routineScenes(demo, workspace.now()),
    ...movingInScenes(demo, workspace.now()),
    ...governanceScenes(demo, workspace.now()),
  ].sort((a, b) => a.at - b.at);

  demo.at((scenes[0]?.at ?? 0) - 7 * DAY);
  const administrator = await demo.join("Demo Administrator", "administrator");
  const cast: Cast = {
    administrator,
    manager: await demo.join("Demo Index Manager", "manager", administrator),
    checker: await demo.join("Demo Operations Manager", "manager", administrator),
    memberA: await demo.join("Demo Committee Member A", "member", administrator),
    memberB: await demo.join("Demo Committee Member B", "member", administrator),
    memberC: await demo.join("Demo Committee Member C", "member", administrator),
  };
  await demo.join("Demo Auditor", "auditor", administrator);

  await demo.join("Demo Subscriber", "subscriber", administrator, ["korea-tech-20", "geis"]);
  await demo.run(administrator, "set-public", { indexId: "korea-tech-20", public: true });
  await setUpCommittees(demo, cast);
  await delegateRoutine(demo, cast, workspace.now());
  for (const { at, play } of scenes) {
    demo.at(at);
    await play(cast);
  }
  await seedLevels(demo, cast, workspace.now());
  await runInParallel(demo, cast);
  await seedDifferences(demo, cast);
  await submitList(demo, cast.checker);
}
