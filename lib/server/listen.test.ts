import { expect, test } from "vitest";
import { listen } from "./listen";

test("a server is alive before it is ready, and finishes its answers before it stops", async () => {
  const { port, serve, stop } = await listen("127.0.0.1", 0);
  const get = (route) => fetch(`http://127.0.0.1:${port}${route}`);
  const slow = get("/slow");
  expect((await get("/api/health")).status).toBe(200);
  const unready = await get("/api/ready");
  expect([unready.status, await unready.json()]).toEqual([503, { status: "starting" }]);

  const response = await new Promise((resolve) => serve((_, held) => resolve(held)));
  const stopped = stop();
  await expect(get("/late")).rejects.toThrow();
  response.end("finished");
  expect(await (await slow).text()).toBe("finished");
  await stopped;
});
