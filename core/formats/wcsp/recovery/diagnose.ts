import type { Finding } from '../../diagnostic';
import type { TokenPass } from '../token-pass';
import { traceDomainMisses } from './domain-misses';
import { LinePass } from './line-pass';
import { Lines } from './lines';
import { outlineOf } from './outline';

const LAYOUT_CODES = /^(malformed-|(variable|tuple|function)-count$)/;

/** The findings of the token pass, with the layout as a witness wherever they are in doubt. */
export function diagnose(text: Uint8Array, byTokens: TokenPass): Finding[] {
  const { errors, warnings } = byTokens.report;
  if (byTokens.inStep && !byTokens.straddlesLines) {
    return [...traceDomainMisses(errors, byTokens.domains), ...warnings];
  }

  const outline = outlineOf(new Lines(text));
  const byLines = outline && new LinePass(text, outline);
  const lineErrors = byLines?.report.errors ?? [];
  if (errors.length === 0) return [...warnings, ...layoutWarning(lineErrors)];

  const believed = byLines && lineErrors.length > 0 && !contradicts(lineErrors, errors[0]);
  const blamed = believed
    ? traceDomainMisses(lineErrors, byLines.domains)
    : withoutEchoes(byTokens);
  // Past the first error, the token pass may have been out of step.
  const soundUntil = Math.min(...blamed.map(({ start }) => start));
  return [...blamed, ...warnings.filter(({ end }) => end <= soundUntil)];
}

/** Reaching a keyword without an error shows that the tokens before it were in step. */
function contradicts(lineErrors: readonly Finding[], firstByTokens: Finding): boolean {
  return (
    isKeywordError(firstByTokens) &&
    lineErrors.some(
      ({ code, start }) => code.startsWith('malformed') && start < firstByTokens.start,
    )
  );
}

function withoutEchoes({ inStep, domains, report }: TokenPass): Finding[] {
  const sound = report.errors.filter(
    (error, index) => inStep || index === 0 || isKeywordError(error),
  );
  return traceDomainMisses(sound, domains);
}

function isKeywordError({ code }: Finding): boolean {
  return code.endsWith('-keyword');
}

function layoutWarning(lineErrors: readonly Finding[]): Finding[] {
  const first = lineErrors.find(({ code }) => LAYOUT_CODES.test(code));
  if (!first) return [];
  const message = `${first.message}; the file is read number by number, perhaps not as it was meant`;
  return [{ ...first, severity: 'warning', code: 'layout-mismatch', message }];
}
