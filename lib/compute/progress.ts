/** How far a step has come, as in 12 of 40 pages. */
export interface Count {
  done: number;
  of: number;
  unit: string;
}

/** Says what is being started on, in words for whoever waits. */
export type Report = (step: string, count?: Count) => void;

export interface Progress {
  step: string;
  count?: Count;
}

/** Why a result is not there: it is on its way, or its job broke down and must be asked for again. */
export type Pending = { progress: Progress; fault?: undefined } | { progress?: undefined; fault: string };
