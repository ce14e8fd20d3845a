/** Approvals needed, from committee members who had no hand in preparing the review. */
export const QUORUM = 2;

export const MIN_REASON_LENGTH = 10;
export const MIN_PASSWORD_LENGTH = 12;
export const INVITATION_DAYS = 7;

/** For all the files of one request together. */
export const MAX_UPLOAD_MB = 100;
