import { knownError } from "../market/known-error";

/** A mistake in a rulebook, or a request that it does not provide for. The message is written for the user. */
export class RulebookError extends knownError("RulebookError") {}
