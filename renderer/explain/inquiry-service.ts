/** The worker's side of one why question. */
import { readModel } from '../../core/formats/read';
import { LineIndex } from '../../core/formats/text/line-index';
import type { Network } from '../../core/model/network';
import type { CostUnits } from '../../core/model/units';
import { inquire, type Answer, type InquiryOptions } from '../../core/run/inquiry';
import { describeOperation } from '../../core/run/network-for-run';
import { namesIn, type Names } from '../analysis/names';

export interface InquiryRequest {
  readonly fileName: string;
  readonly bytes: Uint8Array;
  readonly options: InquiryOptions;
}

/** What it takes to list the functions of the text that was asked about, whatever edits follow. */
export interface Glossary {
  readonly names: Names;
  readonly units: CostUnits;
  /** Where each function starts. */
  readonly lines: Uint32Array;
}

export interface Report extends Answer {
  /** Those of the functions and the what-ifs in the finding. */
  readonly variables: readonly number[];
  readonly whatIfs: readonly { readonly variable: number; readonly text: string }[];
}

export interface InquiryNews {
  readonly glossary?: Glossary;
  readonly report?: Report;
}

const REPORT_SECONDS = 0.25;

/** Resolves once the last news has been heard. */
export async function serveInquiry(
  { fileName, bytes, options }: InquiryRequest,
  tell: (news: InquiryNews) => unknown,
): Promise<void> {
  const { model, text } = await readModel(fileName, bytes);
  if (!model) throw new Error('the model has errors');
  const { network, sourceMap } = model;
  const index = new LineIndex(text);
  const lines = Uint32Array.from(network.functions, (_, at) => {
    const start = sourceMap.functions[2 * at];
    return index.rangeOf({ start, end: start }).line;
  });
  await tell({ glossary: { names: namesIn(network), units: network.units, lines } });

  let due = 0;
  const answer = await inquire(network, options, {
    onProgress(soFar) {
      if (soFar.seconds < due) return;
      due = soFar.seconds + REPORT_SECONDS;
      tell({ report: reportOn(soFar, network) });
    },
  });
  await tell({ report: reportOn(answer, network) });
}

function reportOn(answer: Answer, network: Network): Report {
  const { finding } = answer;
  if (finding.status !== 'explained') return { ...answer, variables: [], whatIfs: [] };
  const whatIfs = finding.restrictions.map((operation) => ({
    variable: operation.variable,
    text: describeOperation(network.variables[operation.variable], operation),
  }));
  const variables = new Set([
    ...finding.functions.flatMap((index) => network.functions[index].scope),
    ...whatIfs.map(({ variable }) => variable),
  ]);
  return { ...answer, variables: [...variables].sort((x, y) => x - y), whatIfs };
}
