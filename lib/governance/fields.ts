import { z } from "zod";
import { isCalendarDate, isInInputYears, isMonth, OUTSIDE_YEARS } from "../market/calendar-date";
import { parseCountry } from "../market/country";
import { MAX_ATTACHMENT_MB, MIN_PASSWORD_LENGTH, MIN_REASON_LENGTH } from "./limits";
import { Refusal } from "./refusal";
import { ROLES } from "./roles";
import { faultyFields } from "./faulty-fields";

/** The database cannot hold a NUL, and half a surrogate pair has no hash. */
export function storableText(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength, `Use at most ${maxLength} characters.`)
    .refine(
      (text) => text.isWellFormed() && !/[^\P{Cc}\n\r\t]/u.test(text),
      "The text contains a control character.",
    );
}

export const identifier = storableText(1000).min(1);
export const reason = storableText(4000).min(
  MIN_REASON_LENGTH,
  `Write a reason of at least ${MIN_REASON_LENGTH} characters.`,
);
/** What the market is told of a decision, in its author's words. A `reason` is never published. */
export const statement = storableText(2000)
  .transform((text) => text || undefined)
  .optional();

/** The digest of the notices that the person was shown. */
export const previewed = identifier.optional();

export const personName = storableText(120).min(1, "Give a name.");
export const email = storableText(254)
  .toLowerCase()
  .pipe(z.email({ error: "Give a valid e-mail address.", pattern: z.regexes.html5Email }));
export const password = z
  .string()
  .min(MIN_PASSWORD_LENGTH, `Choose a password of at least ${MIN_PASSWORD_LENGTH} characters.`)
  .max(1000, "Use a password of at most 1,000 characters.");
export const roles = z
  .array(z.enum(ROLES))
  .min(1, "Choose at least one role.")
  .refine(
    (chosen) => !chosen.includes("subscriber") || new Set(chosen).size === 1,
    "A subscriber is an outsider, and can have no other role.",
  )
  .transform((chosen) => ROLES.filter((role) => chosen.includes(role)));

export const uploadedFile = z.object({
  name: storableText(255).min(1),
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
});

export const attachment = z
  .object({
    file: uploadedFile
      .refine(
        ({ bytes }) => bytes.length <= MAX_ATTACHMENT_MB * 1024 * 1024,
        `An attachment can be at most ${MAX_ATTACHMENT_MB} MB.`,
      )
      .optional(),
  })
  .default({});

/** For text that begins with a year. The message has no full stop, so that the field's name is put before it. */
export const inInputYears = z.refine<string>((text) => !/^\d{4,6}-/.test(text) || isInInputYears(text), {
  error: ({ input }) => `${String(input).slice(0, 40)} ${OUTSIDE_YEARS}`,
  abort: true,
});

export const calendarDate = z
  .string()
  .check(inInputYears)
  .refine(isCalendarDate, { error: "Write the date as 2026-03-20.", abort: true });

export const calendarMonth = z.string().check(inInputYears).refine(isMonth, "Write the month as 2026-03.");

export const countryCode = z
  .string()
  .transform((text) => parseCountry(text.trim()) ?? "")
  .pipe(z.string().min(1, "Give the country's two-letter code."));

/** A command on a review names the revision that its author was looking at. */
export const OnRevision = z.object({ reviewId: identifier, revisionHash: identifier });

export function parseInput<Schema extends z.ZodType>(schema: Schema, written: unknown): z.output<Schema> {
  const parsed = schema.safeParse(written);
  if (parsed.success) return parsed.data;
  // Our own messages are whole sentences; the library's need the field's name.
  const messages = parsed.error.issues.map(({ path, message }) =>
    message.endsWith(".") ? message : `${path.join(".")}: ${message}.`,
  );
  throw new Refusal("invalid", messages.join(" "), [], {
    fields: () => faultyFields(schema, written, parsed.error),
  });
}
