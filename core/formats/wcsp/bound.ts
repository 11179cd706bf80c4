import type { Scanner } from './scanner';

/** Far more than the rounding that reading a long integer into a double can cause. */
const ROUNDING = 1e-12;

/** The upper bound of a file, to which costs compare exactly even beyond 2^53. */
export class Bound {
  private readonly rounded: number;
  private readonly digits: Uint8Array;
  private readonly exact: bigint | undefined;

  /** Takes the current token, which must be an integer. */
  constructor(token: Scanner) {
    this.rounded = token.value;
    this.digits = token.text.subarray(token.start, token.end);
    this.exact = Number.isFinite(token.value) ? exactInteger(token.word) : undefined;
  }

  /** As a network states it. */
  get value(): number {
    return Number.isSafeInteger(this.rounded) ? this.rounded : Infinity;
  }

  get fitsIn64Bits(): boolean {
    return this.exact !== undefined && this.exact < 2n ** 63n;
  }

  /** Whether the cost at the current token is at least the bound. */
  forbids(token: Scanner): boolean {
    const cost = token.value;
    if (cost <= Number.MAX_SAFE_INTEGER) return cost >= this.rounded;
    return this.forbidsHuge(token);
  }

  private forbidsHuge(token: Scanner): boolean {
    const { value, text, start, end } = token;
    if (value >= this.rounded * (1 + ROUNDING)) return true;
    if (this.exact === undefined || value < this.rounded * (1 - ROUNDING)) return false;
    const { digits } = this;
    if (end - start === digits.length && digits.every((byte, at) => byte === text[start + at])) {
      return true;
    }
    return exactInteger(token.word) >= this.exact;
  }
}

function exactInteger(word: string): bigint {
  const [mantissa, exponent = '0'] = word.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.replace(/^[+-]/, '').split('.');
  const digits = BigInt(whole + fraction);
  if (digits === 0n) return 0n;
  const shift = BigInt(exponent) - BigInt(fraction.length);
  return shift >= 0n ? digits * 10n ** shift : digits / 10n ** -shift;
}
