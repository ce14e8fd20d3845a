import path from "node:path";
import { newDataFolder, serve } from "./server";

/** Making a database and filling the demo take a while, so each is done once and every test gets a copy. */
export default async function makeTemplates() {
  const { folder, remove } = newDataFolder();
  process.env.GROUNDWORK_TEMPLATES = folder;
  const servers = await Promise.all([
    serve(path.join(folder, "empty")),
    serve(path.join(folder, "demo"), {}, "--demo"),
  ]);
  await Promise.all(servers.map((server) => server.stop()));
  return remove;
}
