import type { Endpoint } from "./endpoint";
import { postEvent, postEventFile, postEventSource } from "./endpoints/events";
import { getComposition, listIndices } from "./endpoints/indices";
import { deleteJob, getJob } from "./endpoints/jobs";
import { getLevels } from "./endpoints/levels";
import { getLive } from "./endpoints/live";
import { postDailyData, postInputs, postReview } from "./endpoints/loading";
import { getFile, listFiles } from "./endpoints/review-files";
import { getChanges, getConstituents, getRanking } from "./endpoints/review-results";
import { getReview, listReviews } from "./endpoints/reviews";
import { sendTicks } from "./endpoints/ticks";
import { getIndexFile, listIndexFiles } from "./endpoints/index-files";
import { listNotices } from "./endpoints/notices";
import { getDailyData, getDifferences, postWithdrawal } from "./endpoints/market-data";
import { getDailyFile, listDailyFiles } from "./endpoints/daily-files";
import { getEvent, getEventFile, listEventFiles, listEvents } from "./endpoints/read-events";
import { getPublishedFile, listPublications } from "./endpoints/index-publications";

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
  listPublications,
  getPublishedFile,
  listIndexFiles,
  getIndexFile,
  listDailyFiles,
  getDailyFile,
  listEvents,
  getEvent,
  listEventFiles,
  getEventFile,
  listNotices,
  getDailyData,
  postDailyData,
  getDifferences,
  postWithdrawal,
  getJob,
  deleteJob,
  postEvent,
  postEventFile,
  postEventSource,
  sendTicks,
];
