/** All that the inspector shows, computed in the analysis worker. */
import type { SourceRange } from '../../../core/formats/diagnostic';
import type { Assignment, Network } from '../../../core/model/network';
import type { CostUnits } from '../../../core/model/units';
import type { ParsedModel } from '../../analysis/model-holder';
import type { Selection } from '../../selection/selection';
import { rangesOf } from '../../selection/source-parts';
import { clusterReport, type ClusterReport } from './cluster-report';
import { functionReport, type FunctionReport } from './function-report';
import { groupReport, type GroupReport } from './group-report';
import { modelReport, type ModelReport } from './model-report';
import { variableReport, type VariableReport } from './variable-report';

export type Report = ModelReport | VariableReport | FunctionReport | ClusterReport | GroupReport;

export interface InspectionRequest {
  /** What the selection and the solution refer to. They are ignored for any other version. */
  readonly version: number | undefined;
  readonly selection: Selection | null;
  readonly solution: Assignment | null;
  /** The values that choose a slice of a function's table. */
  readonly fixed: readonly number[] | null;
}

export interface Inspection {
  readonly version: number;
  readonly units: CostUnits;
  readonly report: Report;
  readonly source: SourceRange | null;
}

const NOTHING: InspectionRequest = {
  version: undefined,
  selection: null,
  solution: null,
  fixed: null,
};

export function inspect(model: ParsedModel, asked: InspectionRequest): Inspection {
  const { version, network } = model;
  const request = asked.version === version ? asked : NOTHING;
  const source = request.selection && (rangesOf(model, request.selection).at(0) ?? null);
  return { version, units: network.units, report: reportOn(network, request), source };
}

function reportOn(network: Network, { selection, solution, fixed }: InspectionRequest): Report {
  if (!selection) return modelReport(network, solution);
  switch (selection.kind) {
    case 'variable':
      return variableReport(network, selection.index, solution);
    case 'function':
      return functionReport(network, selection.index, solution, fixed);
    case 'group':
      return groupReport(network, selection, solution);
    case 'cluster':
      return clusterReport(network, selection, solution);
  }
}
