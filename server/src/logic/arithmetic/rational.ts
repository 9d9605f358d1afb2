import { LIMITS } from "../../proof/limits";

/** Twice what the longest numeral needs. */
const MODERATE_BITS = 7 * LIMITS.numeralDigits;
const LARGEST_EXACT = BigInt(Number.MAX_SAFE_INTEGER);

export function gcd(first: bigint, second: bigint): bigint {
  let a = first < 0n ? -first : first;
  let b = second < 0n ? -second : second;
  while (b !== 0n && (a > LARGEST_EXACT || b > LARGEST_EXACT)) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  if (b === 0n) return a;
  let x = Number(a);
  for (let y = Number(b); y !== 0;) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return BigInt(x);
}

/** An exact fraction in lowest terms, with a positive denominator. */
export class Rational {
  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);
  static readonly MINUS_ONE = new Rational(-1n, 1n);

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  /** The denominator must not be zero. */
  static of(numerator: bigint, denominator = 1n): Rational {
    if (denominator === 1n) return new Rational(numerator, 1n);
    const common = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
    return new Rational(numerator / common, denominator / common);
  }

  /** Reads `3`, `-1.5` or `3/2`. Gives nothing for any other text, or for a zero denominator. */
  static parse(text: string): Rational | undefined {
    const match = /^(-?\d+)(?:\.(\d+)|\/(0*[1-9]\d*))?$/.exec(text);
    if (!match) return undefined;
    const [, whole, decimals = "", denominator] = match;
    return Rational.of(BigInt(whole + decimals), denominator ? BigInt(denominator) : 10n ** BigInt(decimals.length));
  }

  get sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  get isZero(): boolean {
    return this.numerator === 0n;
  }

  get isInteger(): boolean {
    return this.denominator === 1n;
  }

  /** False for a number so long that repeated multiplication should stop at it. */
  get isModerate(): boolean {
    return [this.numerator, this.denominator].every((part) => BigInt.asIntN(MODERATE_BITS, part) === part);
  }

  plus(other: Rational): Rational {
    if (other.numerator === 0n) return this;
    if (this.numerator === 0n) return other;
    const { numerator, denominator } = this;
    if (denominator === other.denominator) return Rational.of(numerator + other.numerator, denominator);
    // Only a factor that the denominators share can cancel, and that one is far cheaper to find.
    const shared = gcd(denominator, other.denominator);
    const sum = numerator * (other.denominator / shared) + other.numerator * (denominator / shared);
    const common = shared === 1n ? 1n : gcd(sum, shared);
    return new Rational(sum / common, (denominator / shared) * (other.denominator / common));
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    if (other === Rational.ONE) return this;
    if (this === Rational.ONE) return other;
    if (this.denominator === 1n && other.denominator === 1n) return new Rational(this.numerator * other.numerator, 1n);
    const first = gcd(this.numerator, other.denominator);
    const second = gcd(other.numerator, this.denominator);
    return new Rational(
      (this.numerator / first) * (other.numerator / second),
      (this.denominator / second) * (other.denominator / first),
    );
  }

  /** The divisor must not be zero. */
  over({ numerator, denominator }: Rational): Rational {
    return this.times(numerator < 0n ? new Rational(-denominator, -numerator) : new Rational(denominator, numerator));
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.numerator < 0n ? this.negated() : this;
  }

  floor(): Rational {
    const quotient = this.numerator / this.denominator;
    return new Rational(this.numerator < 0n && !this.isInteger ? quotient - 1n : quotient, 1n);
  }

  ceiling(): Rational {
    return this.negated().floor().negated();
  }

  /** Negative, zero or positive, as this is below, at or above the other. */
  compare(other: Rational): number {
    const left = this.numerator * other.denominator;
    const right = other.numerator * this.denominator;
    return left < right ? -1 : left > right ? 1 : 0;
  }

  equals(other: Rational): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  toString(): string {
    return this.isInteger ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}
