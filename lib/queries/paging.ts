export const PAGE_SIZE = 50;

export interface Paged {
  total: number;
  page: number;
  pages: number;
}

/** A program may choose the size too. */
export class SizedPage {
  constructor(
    readonly page: number | undefined,
    readonly size = PAGE_SIZE,
  ) {}
}

/** The page that is nearest to the one asked for, and the rows that make it up. */
export function pageAmong(total: number, asked: unknown): { paged: Paged; skip: number; take: number } {
  const { page: wanted, size } = asked instanceof SizedPage ? asked : { page: asked, size: PAGE_SIZE };
  const pages = Math.max(1, Math.ceil(total / size));
  const page = Math.min(Math.max(1, Math.trunc(Number(wanted)) || 1), pages);
  return { paged: { total, page, pages }, skip: (page - 1) * size, take: size };
}
