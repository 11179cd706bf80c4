import { X } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { describeStep, OUTCOME_NAMES } from '../../core/trace/wording';
import { IconButton } from '../controls/IconButton';
import { ViewBoundary } from '../controls/ViewBoundary';
import styles from '../inspector/Inspector.module.css';
import { InspectorFrame } from '../inspector/InspectorFrame';
import { formatCount } from '../run/figures';
import { useStore } from '../store/store';
import { NodeDetails } from './NodeDetails';
import { nodeFacts } from './node-wording';
import { solutionAt } from './replay-question';
import type { PickedNode } from './use-picked-node';
import { useRunVersion } from './use-run-model';

export function NodeInspector({ picked }: { readonly picked: PickedNode }): ReactElement {
  const { id, results } = picked;
  const { trace, model } = results;
  const pickNode = useStore((state) => state.pickNode);
  const isStale = useRunVersion() === null;
  const path = useMemo(() => trace.pathTo(id), [trace, id]);
  const node = trace.node(id);
  const step = describeStep(trace, id, model.variables);
  const solution = solutionAt(trace, id);
  const heading = (
    <>
      <h2 className={styles.title} title={step}>
        <span className={styles.kind}>Node {formatCount(id)}</span> <b>{step}</b>{' '}
        <span className={styles.outcome}>
          {OUTCOME_NAMES[node.outcome]}
          {solution !== null && ` ${formatCount(solution + 1)}`}
        </span>
      </h2>
      <IconButton icon={X} label="Let go of the node" onClick={() => pickNode(null)} />
    </>
  );
  return (
    <InspectorFrame heading={heading}>
      <p className={styles.facts}>
        {isStale && <span className={styles.outOfDate}>Of an earlier text · </span>}
        {nodeFacts(node, path.length - 1, model.units).join(' · ')}
      </p>
      <div className={styles.body} data-kind="node">
        <ViewBoundary>
          <NodeDetails picked={picked} path={path} />
        </ViewBoundary>
      </div>
    </InspectorFrame>
  );
}
