import { formatAssignment } from '../formats/solutions/sol';
import { LineIndex } from '../formats/text/line-index';
import type { Network } from '../model/network';
import { parseFlags, splitFlag } from '../run/flags';
import { inquire, type Answer, type InquiryOptions } from '../run/inquiry';
import { describeAnswer } from '../run/inquiry-text';
import { describeNetwork } from '../run/log';
import { describeOperation } from '../run/network-for-run';
import { EXIT, UsageError, type Invocation } from './command';
import { explanationJson, type PlacedFunction } from './explain-json';
import { loadModel, modelSource, reportProblems } from './model-input';
import { stdinFormat, takeFlag } from './own-flags';
import { joinLines, type Terminal } from './terminal';

const FLAGS = ['-ub', '-x', '-timer', '-time'];

export async function explainCommand(
  { operands, flags, json }: Invocation,
  terminal: Terminal,
): Promise<number> {
  const [stdin, others] = takeFlag('--stdin', flags);
  const options = parseOptions(others);
  const model = await loadModel(modelSource(operands, stdinFormat(stdin)), terminal);
  reportProblems(model, json, terminal);
  const { network, sourceMap } = model;
  if (!network || !sourceMap) return EXIT.invalid;

  let interrupted = false;
  terminal.onInterrupt(() => (interrupted = true));
  if (!json) terminal.print(joinLines([describeNetwork(network)]));
  const answer = await inquire(network, options, {
    shouldStop: () => interrupted || terminal.closed,
    onProgress: json ? undefined : progressPrinter(terminal),
  });

  const lines = new LineIndex(model.text);
  const { finding } = answer;
  const placed = (finding.status === 'explained' ? finding.functions : []).map((index) => {
    const start = sourceMap.functions[2 * index];
    return { index, ...network.functions[index], ...lines.rangeOf({ start, end: start }) };
  });
  terminal.print(
    json
      ? explanationJson(finding, placed, network.units)
      : joinLines(answerLines(answer, placed, network, model.name)),
  );
  return EXIT.done;
}

function parseOptions(flags: readonly string[]): InquiryOptions {
  const other = flags.find((flag) => !FLAGS.includes(splitFlag(flag).name));
  if (other) throw new UsageError(`explain does not take ${other}; it takes -ub, -x and -timer`);
  return parseFlags(flags);
}

/** Tells the size of the set when that has changed, at most once a second. */
function progressPrinter(terminal: Terminal): (answer: Answer) => void {
  let last = { size: Infinity, seconds: 0 };
  return ({ finding, seconds }) => {
    if (finding.status !== 'explained' || seconds < last.seconds + 1) return;
    const size = finding.functions.length + finding.restrictions.length;
    if (size === last.size) return;
    last = { size, seconds };
    terminal.print(`Smallest set so far: ${size} (${seconds.toFixed(1)} seconds)\n`);
  };
}

function answerLines(
  answer: Answer,
  placed: readonly PlacedFunction[],
  { variables, units }: Network,
  fileName: string,
): string[] {
  const { finding } = answer;
  const { verdict, caveat } = describeAnswer(answer, units, 'restriction');
  const restrictions = finding.status === 'explained' ? finding.restrictions : [];
  return [
    verdict,
    ...(finding.status === 'solvable' ? [` ${formatAssignment(variables, finding.values)}`] : []),
    ...placed.map(({ index, name = `f${index}`, scope, line }) => {
      const names = scope.map((variable) => variables[variable].name);
      return `${fileName}:${line}: ${name}(${names.join(', ')})`;
    }),
    ...restrictions.map((each) => `-x: ${describeOperation(variables[each.variable], each)}`),
    ...(caveat === null ? [] : [caveat]),
  ];
}
