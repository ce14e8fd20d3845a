import { readdirSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../../lib/setup/step.js";

const PUBLIC = [
  "/sign-in",
  "/welcome",
  "/api/invitation",
  "/api/auth/[...nextauth]",
  "/public",
  "/public/[id]",
  "/public/[id]/[file]",
];

/** It takes tokens and no session. The tests in lib/api go through its addresses. */
const API = "/api/v1/[[...path]]";

/** Read from the folder, so that a new page or route is tested without anyone remembering to add it. */
const routesOf = (...names) =>
  readdirSync(path.join(ROOT, "app"), { recursive: true })
    .filter((file) => names.includes(path.basename(file)))
    .map((file) => `/${path.dirname(file)}`.replace(/\/\([\w-]+\)/g, "") || "/")
    .sort();

/** Every page and route that needs a session. */
export const ROUTES = routesOf("page.tsx", "route.ts").filter(
  (route) => !PUBLIC.includes(route) && route !== API,
);

/** Every page, public or not. Those with fewer blanks come first: they link to the others, and match before them. */
export const PAGES = routesOf("page.tsx").sort((a, b) => a.split("[").length - b.split("[").length);

/** The page that answers at an address. */
export const routeOf = (url) =>
  PAGES.find((route) => new RegExp(`^${route.replace(/\[\w+\]/g, "[^/?]+")}(\\?|$)`).test(url));

const VALUES = {
  id: "korea-tech-20",
  index: "korea-tech-20",
  name: "submit-review",
  file: "changes.csv",
  input: "securities",
  table: "ranking",
  number: "1",
};

/** `known` gives the address that stands for the start of a route, such as `/reviews/[id]`. */
export function addressOf(route, known) {
  const filled = Object.entries(known).reduce(
    (url, [pattern, address]) => url.replace(pattern, address),
    route,
  );
  return filled.replace(/\[(\w+)\]/g, (_, name) => VALUES[name]);
}
