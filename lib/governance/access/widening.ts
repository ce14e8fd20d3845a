import { ACCESS_REQUEST_DAYS } from "../limits";
import { may } from "../roles";
import { accountOpenedBy, type AccessChange } from "./access-change";
import { sightOf, type Account, type Roster } from "./roster";

/** What a change would let its author read that she cannot now, and through which accounts. */
export interface Widening {
  series: string[];
  accountIds: string[];
}

/**
 * Nothing shows who is behind an account, so any that an administrator could be behind counts as her own: an
 * administrator's, one whose link she holds, and one whose last link nobody else vouched for. Until the first
 * review is opened there is nothing to read, and links are free.
 */
export function wideningOf(before: Roster, after: Roster, change: AccessChange, authorId: string): Widening {
  const begun = before.atWork.length > 0;
  const holders = new Set(before.accounts.map(({ linkFromId }) => linkFromId));
  const couldBeHers = (account: Account): boolean =>
    may(account, "administer") || holders.has(account.id) || account.linkFromId !== null || !account.joined;
  const own = sightOf(before, authorId);
  const gains = before.accounts
    .filter((account) => account.id === authorId || (begun && couldBeHers(account)))
    .map(({ id }) => ({
      id,
      series: sightOf(after, id).filter((series) => !sightOf(before, id).includes(series)),
    }));
  const opened = accountOpenedBy(change);
  if (opened && begun) gains.push({ id: opened, series: sightOf(after, opened) });
  const beyond = gains.filter(({ series }) => series.some((one) => !own.includes(one)));
  return {
    series: [...new Set(beyond.flatMap(({ series }) => series))].filter((one) => !own.includes(one)),
    accountIds: beyond.map(({ id }) => id),
  };
}

export interface Consenters {
  /** Any one of them is enough. With none, and nobody `shutOut`, there is no second person to ask. */
  people: Account[];
  /** Someone who might have been asked had they not just lost their access, and when that stops counting. */
  shutOut: { name: string; until: Date } | null;
}

/** Those who answer for the work that would be opened or, only if there are none, the nearest to them. */
export function consentersTo(
  roster: Roster,
  { series, accountIds }: Widening,
  authorId: string,
  now: Date,
): Consenters {
  const others = roster.accounts.filter(
    ({ id, joined }) => joined && id !== authorId && !accountIds.includes(id),
  );
  const able = others.filter((account) => account.active && may(account, "handle"));
  const working = able.filter((account) => may(account, "discuss"));
  const begun = series.filter((one) => roster.atWork.includes(one));
  const insiders = working.filter(({ id }) =>
    sightOf(roster, id).some((one) => (begun.length > 0 ? begun : series).includes(one)),
  );
  const independent = insiders.filter(({ linkFromId }) => linkFromId !== authorId);
  if (independent.length > 0) return { people: independent, shutOut: null };

  // Otherwise she could remove whoever might refuse, and then find nobody to ask.
  const [shutOut] = others
    .flatMap(({ name, narrowedAt }) =>
      narrowedAt ? { name, until: new Date(narrowedAt.getTime() + ACCESS_REQUEST_DAYS * 86_400_000) } : [],
    )
    .filter(({ until }) => until > now)
    .sort((a, b) => b.until.getTime() - a.until.getTime());
  if (shutOut) return { people: [], shutOut };
  return { people: [insiders, working, able].find((people) => people.length > 0) ?? [], shutOut: null };
}
