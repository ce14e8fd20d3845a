// The address bar holds the view's state. Next's router keeps its own copy of the address, and writes that copy
// back whenever one of its renders finishes, however much has been chosen since the render began. Telling it of
// each change is no cure: it learns too late, and drops any page that it is loading. So it is not told, and it
// may change the query of the page in view only to go where a link or a script has sent it.

type Method = "pushState" | "replaceState";

const listeners = new Set<() => void>();

/** Where the router has been sent, until it arrives. */
let destination: URL | null = null;

export function watchAddress(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener("popstate", listener);
  return () => {
    listeners.delete(listener);
    removeEventListener("popstate", listener);
  };
}

function write(method: Method, state: unknown, url: URL | string): void {
  History.prototype[method].call(history, state, "", url);
  // The router writes in the middle of a render, when React takes no updates.
  queueMicrotask(() => listeners.forEach((listener) => listener()));
}

/** Changes the query of the page in view. `reload` asks the router for the page as the server draws it there. */
export function changeQuery(query: string, method: Method, reload?: (url: string) => void): void {
  const url = location.pathname + query + location.hash;
  write(method, history.state, url);
  const leaving = destination !== null && destination.pathname !== location.pathname;
  if (!reload || leaving) return;
  reload(url);
  // The address is there already, and may have moved on by the time that the server answers.
  destination = null;
}

/** Back and Forward change the address themselves, so they leave the router nowhere to take it. */
export function noteNavigation(url: string, type: "push" | "replace" | "traverse"): void {
  destination = type === "traverse" ? null : new URL(url, location.href);
}

/** The same for two spellings of a query, since the router may escape it afresh. */
const view = ({ pathname, searchParams }: URL): string => `${pathname}?${searchParams}`;

/** Puts the router's writes under the rule above. It must be called before the router starts. */
export function guardAddress(): void {
  for (const method of ["pushState", "replaceState"] as const) {
    history[method] = (state: unknown, _unused, url) => {
      const next = new URL(url ?? location.href, location.href);
      const arrived =
        next.pathname !== location.pathname || (destination !== null && view(next) === view(destination));
      if (arrived) destination = null;
      if (arrived) write(method, state, next);
      else write("replaceState", state, location.href);
    };
  }
}
