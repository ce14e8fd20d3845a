type Operand = Rational | bigint;

const DOUBT = 1e-12;
/** Below this, floats lose their precision. */
const TINY = 1e-280;

/**
 * A fraction of two integers that is never reduced to lowest terms. Fraction libraries reduce after every
 * step, and a sum over forty currencies has a denominator of hundreds of digits, so that reducing would take
 * most of a global review's time.
 */
export class Rational {
  #float: number | undefined;

  /** The denominator is above zero. */
  constructor(
    readonly n: bigint,
    readonly d: bigint = 1n,
  ) {}

  /** Over the least common denominator, so that a long sum stays as short as its terms allow. */
  add(operand: Operand): Rational {
    const { n, d } = rational(operand);
    if (d === this.d) return new Rational(this.n + n, d);
    const common = gcd(this.d, d);
    return new Rational(this.n * (d / common) + n * (this.d / common), this.d * (d / common));
  }

  sub(operand: Operand): Rational {
    const { n, d } = rational(operand);
    return this.add(new Rational(-n, d));
  }

  mul(operand: Operand): Rational {
    const { n, d } = rational(operand);
    return new Rational(this.n * n, this.d * d);
  }

  div(operand: Operand): Rational {
    const { n, d } = rational(operand);
    if (n === 0n) throw new RangeError("Division by zero");
    return n < 0n ? new Rational(-this.n * d, -this.d * n) : new Rational(this.n * d, this.d * n);
  }

  abs(): Rational {
    return this.n < 0n ? new Rational(-this.n, this.d) : this;
  }

  /** In lowest terms: worth its cost for a figure that many others will be multiplied by. */
  reduced(): Rational {
    const common = gcd(this.abs().n, this.d);
    return new Rational(this.n / common, this.d / common);
  }

  ceil(): Rational {
    return new Rational(this.n > 0n ? (this.n + this.d - 1n) / this.d : this.n / this.d);
  }

  /** Within a few parts in 10^16, however long its terms are. */
  approximate(): number {
    return (this.#float ??= quotient(this.n, this.d));
  }

  /** Floats settle it only where the two are so far apart that rounding cannot matter. */
  compare(operand: Operand): number {
    const other = rational(operand);
    const { n, d } = other;
    const [a, b] = [this.approximate(), other.approximate()];
    if (Math.abs(a - b) > (Math.abs(a) + Math.abs(b)) * DOUBT + TINY) return a < b ? -1 : 1;
    const [left, right] = d === this.d ? [this.n, n] : [this.n * d, n * this.d];
    return left < right ? -1 : left > right ? 1 : 0;
  }

  equals(operand: Operand): boolean {
    return this.compare(operand) === 0;
  }

  gt(operand: Operand): boolean {
    return this.compare(operand) > 0;
  }

  gte(operand: Operand): boolean {
    return this.compare(operand) >= 0;
  }

  lt(operand: Operand): boolean {
    return this.compare(operand) < 0;
  }

  lte(operand: Operand): boolean {
    return this.compare(operand) <= 0;
  }
}

function rational(operand: Operand): Rational {
  return typeof operand === "bigint" ? new Rational(operand) : operand;
}

function quotient(n: bigint, d: bigint): number {
  const [top, bottom] = [Number(n), Number(d)];
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  // Each is cut to its leading 80 bits or so, and the difference in length is put back as a power of two.
  const [up, down] = [n, d].map((term) => Math.max(0, term.toString(16).length * 4 - 84)) as [number, number];
  return (Number(n >> BigInt(up)) / Number(d >> BigInt(down))) * 2 ** (up - down);
}

function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}
