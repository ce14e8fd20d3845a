/** Ends a command with a message and no stack trace: status 1 for bad input, 2 for wrong usage. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: 1 | 2 = 1,
  ) {
    super(message);
  }
}
