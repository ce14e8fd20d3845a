import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./step.js";

/**
 * The build reaches each package that it leaves unbundled through a link with a hash in its name, and npm packs no
 * links. This has the built code ask for those packages by their own names.
 * @returns {void}
 */
export function nameExternals() {
  const [links, server] = [path.join(ROOT, ".next/node_modules"), path.join(ROOT, ".next/server")];
  if (!existsSync(links)) return;
  const aliases = readdirSync(links).flatMap((name) =>
    name.startsWith("@") ? readdirSync(path.join(links, name)).map((inner) => `${name}/${inner}`) : [name],
  );
  for (const name of readdirSync(server, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".js")) continue;
    const file = path.join(server, name);
    const built = readFileSync(file, "utf8");
    const named = aliases.reduce(
      (code, alias) => code.replaceAll(`"${alias}`, `"${alias.replace(/-[0-9a-f]+$/, "")}`),
      built,
    );
    if (named !== built) writeFileSync(file, named);
  }
}
