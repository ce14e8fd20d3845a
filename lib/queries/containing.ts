/** A filter for text that holds this, in any case. Prisma would pass `%` and `_` on as wildcards. */
export function containing(text: string): { contains: string; mode: "insensitive" } {
  return { contains: text.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}
