import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { Rational } from "./rational";

const pair = fc.tuple(
  fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n }),
  fc.bigInt({ min: 1n, max: 10n ** 20n }),
);
const small = fc.tuple(fc.bigInt({ min: -12n, max: 12n }), fc.bigInt({ min: 1n, max: 6n }));
const asFraction = ({ n, d }) => new Fraction(n, d).toFraction();

test("its arithmetic agrees with that of a library that reduces every result", () => {
  fc.assert(
    fc.property(fc.oneof(pair, small), fc.oneof(pair, small), (a, b) => {
      const [ours, theirs] = [new Rational(...a), new Fraction(...a)];
      for (const operation of ["add", "sub", "mul", ...(b[0] === 0n ? [] : ["div"])]) {
        const result = ours[operation](new Rational(...b));
        expect([asFraction(result), result.d > 0n]).toEqual([
          theirs[operation](new Fraction(...b)).toFraction(),
          true,
        ]);
      }
      expect(ours.compare(new Rational(...b))).toBe(theirs.compare(new Fraction(...b)));
      expect([asFraction(ours.ceil()), asFraction(ours.abs()), ours.reduced().d]).toEqual([
        theirs.ceil().toFraction(),
        theirs.abs().toFraction(),
        theirs.d,
      ]);
    }),
    { seed: 3, numRuns: 1000 },
  );
});

test("a comparison is exact for fractions that floats cannot tell apart, or cannot hold", () => {
  const huge = fc.bigInt({ min: 1n, max: 10n ** 700n });
  const any = fc.oneof(huge, fc.bigInt({ min: 1n, max: 10n ** 25n }));
  fc.assert(
    fc.property(
      any,
      any,
      any,
      fc.oneof(fc.bigInt({ min: -2n, max: 2n }), huge),
      fc.constantFrom(1n, -1n),
      (n, d, scale, step, sign) => {
        const [a, b] = [new Rational(sign * n, d), new Rational(sign * n * scale + step, d * scale)];
        expect(b.compare(a)).toBe(Math.sign(Number(step)));
      },
    ),
    { seed: 4, numRuns: 2000 },
  );
});
