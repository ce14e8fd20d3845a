import { readdirSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../../lib/setup/step.js";

const PUBLIC = ["/sign-in", "/welcome", "/api/invitation", "/api/auth/[...nextauth]"];

/** Read from the folder, so that a new page or route is tested without anyone remembering to add it. */
export const ROUTES = readdirSync(path.join(ROOT, "app"), { recursive: true })
  .filter((file) => /(^|\/)(page\.tsx|route\.ts)$/.test(file))
  .map((file) => `/${path.dirname(file)}`.replace("/(workspace)", "") || "/")
  .filter((route) => !PUBLIC.includes(route));

const VALUES = {
  id: "korea-tech-20",
  index: "korea-tech-20",
  name: "submit-review",
  file: "changes.csv",
  input: "securities",
  table: "ranking",
};

/** `known` gives the address that stands for the start of a route, such as `/reviews/[id]`. */
export function addressOf(route, known) {
  const filled = Object.entries(known).reduce(
    (url, [pattern, address]) => url.replace(pattern, address),
    route,
  );
  return filled.replace(/\[(\w+)\]/g, (_, name) => VALUES[name]);
}
