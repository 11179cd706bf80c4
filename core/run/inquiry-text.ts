/** An inquiry's answer in sentences, with costs in the file's units and direction. */
import { formatCost, type CostUnits } from '../model/units';
import type { Answer, Culprits } from './inquiry';

export interface AnswerText {
  readonly verdict: string;
  /** How far the verdict can be trusted. */
  readonly caveat: string | null;
}

const INTERRUPTIONS = { 'time-limit': 'Time ran out', stopped: 'The search was stopped' };

/** @param restrictionNoun What to call an operation of `-x`. */
export function describeAnswer(
  { finding, bound, interruption }: Answer,
  units: CostUnits,
  restrictionNoun: string,
): AnswerText {
  const wanted = `solution${bound === Infinity ? '' : ` better than ${formatCost(bound, units)}`}`;
  const cutShort = interruption && INTERRUPTIONS[interruption];
  switch (finding.status) {
    case 'unknown':
      return {
        verdict: `It is not known yet whether there is a ${wanted}.`,
        caveat: cutShort && `${cutShort} before one was found or ruled out.`,
      };
    case 'solvable': {
      const noun = units.direction === 'maximise' ? 'score' : 'cost';
      const example = `one has the ${noun} ${formatCost(finding.cost, units)}`;
      return { verdict: `There is a ${wanted}: ${example}.`, caveat: null };
    }
    case 'explained': {
      const size = finding.functions.length + finding.restrictions.length;
      if (size === 0) {
        return {
          verdict: `The bound alone is the cause: with no function at all, there is still no ${wanted}.`,
          caveat: null,
        };
      }
      const verb = size === 1 ? 'rules' : 'rule';
      return {
        verdict: `${countCulprits(finding, restrictionNoun)} ${verb} out any ${wanted}.`,
        caveat: finding.minimal
          ? 'The set is minimal: without any one of its members, the rest has such a solution.'
          : cutShort && `${cutShort}, so the set may not be minimal.`,
      };
    }
  }
}

function countCulprits({ functions, restrictions }: Culprits, restrictionNoun: string): string {
  const counted = ({ length }: readonly unknown[], noun: string): string[] =>
    length === 0 ? [] : [`${length} ${noun}${length === 1 ? '' : 's'}`];
  return [...counted(functions, 'function'), ...counted(restrictions, restrictionNoun)].join(
    ' and ',
  );
}
