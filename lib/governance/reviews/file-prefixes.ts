/** An announced revision's files are stored under this prefix, because the same revision may later be final. */
export const INDICATIVE = "indicative/";

/** A paper that was built after its publication, on first request, is stored under this prefix. */
export const ON_REQUEST = "on-request/";
