export const PAGE_SIZE = 50;

export interface Paged {
  total: number;
  page: number;
  pages: number;
}

/** The page that is nearest to the one asked for, and the rows that make it up. */
export function pageAmong(total: number, asked: unknown): { paged: Paged; skip: number; take: number } {
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(Math.max(1, Math.trunc(Number(asked)) || 1), pages);
  return { paged: { total, page, pages }, skip: (page - 1) * PAGE_SIZE, take: PAGE_SIZE };
}
