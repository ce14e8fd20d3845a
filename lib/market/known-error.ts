/**
 * The base of an error that is caught by its class. `serve` and each of Next's bundles have their own copy of every
 * class, and call one another through the workspace, so `instanceof` goes by a name that all the copies share.
 */
export function knownError(name: string): new (message?: string) => Error {
  const mark = Symbol.for(`groundwork.${name}`);
  return class extends Error {
    constructor(message?: string) {
      super(message);
      Object.defineProperty(this, mark, { value: true });
    }

    static [Symbol.hasInstance](value: unknown): boolean {
      return typeof value === "object" && value !== null && mark in value;
    }
  };
}
