/** In one table. The world has about 60,000 listed lines. */
export const MAX_ROWS = 500_000;

/** In all of a review's volumes. A year of a global universe is about 5 million. */
export const MAX_VOLUME_ROWS = 60_000_000;

/** In one file of volumes that is not in the clean form, and so is read cell by cell. */
export const MAX_UNTIDY_VOLUME_ROWS = 2_000_000;

export const MAX_COLUMNS = 1000;

/** For a table with a column for each line or each day. A spreadsheet has 16,384. */
export const MAX_WIDE_COLUMNS = 60_000;
export const MAX_WIDE_FIGURES = 2_000_000;

/** In a cell that is kept: as many characters as a spreadsheet's can hold. */
export const MAX_CELL_LENGTH = 32_767;
export const MAX_CELLS = 30_000_000;

/** For a gzip file, or everything in a zip file or a workbook together. */
export const MAX_UNPACKED_MB = 500;
export const MAX_ZIPPED_FILES = 5000;

/** More than this many problems in one input are counted, but not listed. */
export const MAX_PROBLEMS = 10_000;
