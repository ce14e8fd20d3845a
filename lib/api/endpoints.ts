import type { Endpoint } from "./endpoint";
import { postEvent } from "./events";
import { getComposition, listIndices } from "./indices";
import { getLevels } from "./levels";
import { getLive } from "./live";
import { postDailyData, postInputs, postReview } from "./loading";
import { getFile, listFiles } from "./review-files";
import { getChanges, getConstituents, getRanking } from "./review-results";
import { getReview, listReviews } from "./reviews";
import { sendTicks } from "./ticks";

export const BASE = "/api/v1";

/** All that a token can do. Votes, approvals and releases stay with people, and have no place here. */
export const ENDPOINTS: readonly Endpoint[] = [
  listIndices,
  getComposition,
  getLevels,
  getLive,
  listReviews,
  postReview,
  getReview,
  postInputs,
  getChanges,
  getConstituents,
  getRanking,
  listFiles,
  getFile,
  postDailyData,
  postEvent,
  sendTicks,
];
