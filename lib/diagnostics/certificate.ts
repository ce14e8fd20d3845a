// Read from the message, because the mail library replaces an error's code with its own.
const FAULTS: readonly (readonly [RegExp, string])[] = [
  [/does not match certificate/i, "is for another host name"],
  [/certificate (has expired|is not yet valid)/i, "is out of date"],
  [
    /self.signed certificate|unable to (verify the first|get (local )?issuer) certificate/i,
    "is not signed by a trusted authority",
  ],
];

/** What is wrong with the other side's certificate, as words to follow "the certificate". Null for any other error. */
export function certificateFault({ message }: Error): string | null {
  return FAULTS.find(([pattern]) => pattern.test(message))?.[1] ?? null;
}
