// The package is held at 1.5.0, which has no types of its own: 1.6.0 crashes Node 20 as it loads.
declare module "fs-native-extensions" {
  /** Takes an exclusive lock on an open file, or returns false if it is held elsewhere. */
  export function tryLock(descriptor: number): boolean;
  /** Waits for that lock. */
  export function waitForLockSync(descriptor: number): void;
}
