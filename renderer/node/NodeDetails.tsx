import { useMemo, type ReactElement } from 'react';
import { valueName } from '../../core/model/network';
import { formatCost } from '../../core/model/units';
import { describeStep } from '../../core/trace/wording';
import { ActionList } from '../controls/ActionList';
import { Hint, Pane, type PaneView } from '../inspector/Panes';
import rows from '../inspector/Rows.module.css';
import { Cost } from '../run/Cost';
import { formatCount } from '../run/figures';
import { selectionAt } from '../selection/selection-slice';
import { useStore } from '../store/store';
import { NodeOutcome } from './NodeOutcome';
import { solutionAt } from './replay-question';
import { useReplay, type PickedNode } from './use-picked-node';
import { useRunVersion } from './use-run-model';
import { ValueGrid } from './ValueGrid';

interface NodeDetailsProps {
  readonly picked: PickedNode;
  /** From the root down to the node. */
  readonly path: readonly number[];
}

/** The inspector's two panes for a node of the search tree. */
export function NodeDetails({ picked, path }: NodeDetailsProps): ReactElement {
  const { variables, units } = picked.results.model;
  const version = useRunVersion();
  const selection = useStore((state) => selectionAt(state, version ?? undefined));
  const { answer, failure } = useReplay(picked);
  const solution = solutionAt(picked.results.trace, picked.id);

  function selectVariable(index: number): void {
    if (version === null) return;
    useStore.getState().select({ kind: 'variable', index }, { version, origin: 'node' });
  }

  const grid = answer ? (
    <ValueGrid
      label="Domains at the node"
      state={answer.state}
      variables={variables}
      units={units}
      selected={selection?.kind === 'variable' ? selection.index : undefined}
      onSelect={selectVariable}
    />
  ) : (
    <Hint>{whyNoGrid(version === null, failure)}</Hint>
  );
  const states: PaneView[] = [{ label: 'Replayed domains', content: grid }];
  if (solution !== null) {
    const content = <SolutionRows picked={picked} index={solution} onSelect={selectVariable} />;
    states.unshift({ label: 'Its values', content });
  }
  const replayed = answer?.id === picked.id ? answer : null;
  return (
    <>
      <Pane
        label="Course"
        views={[
          {
            label: 'Outcome',
            content: <NodeOutcome picked={picked} path={path} replayed={replayed} />,
          },
          { label: 'Path', count: path.length - 1, content: <Path picked={picked} path={path} /> },
        ]}
      />
      <Pane label="State" views={states} />
    </>
  );
}

function whyNoGrid(isStale: boolean, failure: string | null): string {
  if (isStale) {
    return 'The text has changed since this run, so the node cannot be replayed. Undo the edits, or run again.';
  }
  return failure === null ? 'Replaying the path…' : `The path could not be replayed: ${failure}.`;
}

function Path({ picked, path }: NodeDetailsProps): ReactElement {
  const { trace, model } = picked.results;
  const pickNode = useStore((state) => state.pickNode);

  function cells(id: number): ReactElement {
    const step = describeStep(trace, id, model.variables);
    return (
      <>
        <span role="gridcell" className={rows.link} title={step}>
          {step}
        </span>{' '}
        <span role="gridcell" className={rows.note}>
          node {formatCount(id)}
        </span>{' '}
        <span role="gridcell" className={rows.figure} title="Its bound">
          <Cost text={formatCost(trace.node(id).lowerBound, model.units)} />
        </span>
      </>
    );
  }

  return (
    <ActionList
      role="grid"
      label="Path"
      count={path.length}
      reveal={path.length - 1}
      row={(row) => ({ children: cells(path[row]) })}
      onActivate={(row) => pickNode(path[row])}
    />
  );
}

interface SolutionRowsProps {
  readonly picked: PickedNode;
  readonly index: number;
  readonly onSelect: (variable: number) => void;
}

function SolutionRows({ picked, index, onSelect }: SolutionRowsProps): ReactElement {
  const { solutions, model } = picked.results;
  const isThere = useStore(() => index < solutions.count);
  const values = useMemo(
    () => (isThere ? solutions.values(index) : null),
    [solutions, index, isThere],
  );
  if (!values) {
    return (
      <Hint>
        {isThere
          ? 'Its values were let go, to make room for later solutions.'
          : 'Its values arrive when the search goes on.'}
      </Hint>
    );
  }
  return (
    <ActionList
      role="grid"
      label={`Values of solution ${index + 1}`}
      count={values.length}
      row={(variable) => ({
        children: (
          <span role="gridcell" className={rows.label}>
            <span className={rows.link}>{model.variables[variable].name}</span> ={' '}
            {valueName(model.variables[variable], values[variable])}
          </span>
        ),
      })}
      onActivate={onSelect}
    />
  );
}
