const MAX_CODE_LENGTH = 17;

export interface HuffmanCode {
  readonly lengths: readonly number[];
  readonly codes: readonly number[];
}

/** A canonical code in which every symbol has a word, even one that never occurs. */
export function huffmanCode(frequencies: readonly number[]): HuffmanCode {
  let weights = frequencies.map((frequency) => frequency + 1);
  let lengths = codeLengths(weights);
  while (Math.max(...lengths) > MAX_CODE_LENGTH) {
    weights = weights.map((weight) => Math.ceil(weight / 2));
    lengths = codeLengths(weights);
  }

  const codes = lengths.map(() => 0);
  let next = 0;
  for (let length = 1; length <= MAX_CODE_LENGTH; length++, next *= 2) {
    for (const symbol of lengths.keys()) {
      if (lengths[symbol] === length) codes[symbol] = next++;
    }
  }
  return { lengths, codes };
}

function codeLengths(weights: readonly number[]): number[] {
  const lengths = weights.map(() => 0);
  const trees = weights.map((weight, symbol) => ({ weight, symbols: [symbol] }));
  while (trees.length > 1) {
    const [first, second] = trees.sort((left, right) => left.weight - right.weight).splice(0, 2);
    const symbols = [...first.symbols, ...second.symbols];
    for (const symbol of symbols) lengths[symbol]++;
    trees.push({ weight: first.weight + second.weight, symbols });
  }
  return lengths;
}
