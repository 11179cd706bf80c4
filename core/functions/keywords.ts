const ARITHMETIC = '>= > <= < = disj sdisj';
const LINEAR = 'knapsack knapsackc knapsackp knapsackv clique salldiffkp sgcckp alldiff gcc';
const BY_FLOW = 'salldiff sgcc ssame sregular';
const BY_DYNAMIC_PROGRAMMING =
  'sregulardp sgrammar sgrammardp samong samongdp salldiffdp sgccdp max smaxdp MST smstdp';
const DECOMPOSED =
  'wregular walldiff walldifferent wgcc wsame wsamegcc wamong wvaramong wvamong woverlap wsum wvarsum ' +
  'wdiverse whdiverse wtdiverse';
const NESTED = 'wcsp cfnconstraint';

/** The words that name a cost function given by a formula rather than by a table. */
export const KEYWORDS: readonly string[] = [
  ARITHMETIC,
  LINEAR,
  BY_FLOW,
  BY_DYNAMIC_PROGRAMMING,
  DECOMPOSED,
  NESTED,
].flatMap((family) => family.split(' '));
