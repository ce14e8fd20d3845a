/** The fewest approvals that a committee can need, from committee members who had no hand in preparing the review. */
export const QUORUM = 2;

export const MIN_REASON_LENGTH = 10;
export const MIN_PASSWORD_LENGTH = 12;
/** From signing in, however busy the session is. */
export const SESSION_HOURS = 12;

export const INVITATION_DAYS = 7;

/** How long a request waits for consent, and how long someone who has lost their access still counts as able to give it. */
export const ACCESS_REQUEST_DAYS = 7;

/** For all the files of one request together. */
export const MAX_UPLOAD_MB = 100;

export const MAX_ATTACHMENT_MB = 20;

/** Wrong passwords allowed within so many minutes. */
export const SIGN_IN = { perAccount: 5, perClient: 100, minutes: 15 };
