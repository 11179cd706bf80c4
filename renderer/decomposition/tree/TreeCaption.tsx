import type { ReactElement } from 'react';
import type { ClusterActivity } from '../../../core/search/events';
import { Button } from '../../controls/Button';
import { countOf, formatCount } from '../../run/figures';
import { useStore } from '../../store/store';
import { boundsText, totalOver } from '../activity';
import { makeRoot } from '../cluster-actions';
import { properVariablesOf, separatorOf, sizeOf } from '../cluster-tree';
import { nameList } from '../name-lines';
import type { ShownDecomposition } from '../shown-decomposition';
import styles from './TreeCaption.module.css';

interface TreeCaptionProps {
  readonly shown: ShownDecomposition;
  readonly activity: ClusterActivity | null;
  readonly selected: number | null;
  /** One cluster, those of a fold, or none to explain the picture. */
  readonly clusters: readonly number[];
  readonly hasFolds: boolean;
  readonly marksWidest: boolean;
}

export function TreeCaption(props: TreeCaptionProps): ReactElement {
  const { shown, activity, selected, clusters } = props;
  const [id] = clusters;
  const counts =
    activity &&
    `${formatCount(totalOver(activity.recorded, clusters))} recorded · ${formatCount(totalOver(activity.reused, clusters))} reused`;
  return (
    <div role="group" aria-label="Caption" className={styles.caption}>
      {clusters.length === 0 && <Legend {...props} />}
      {clusters.length > 1 && (
        <>
          <p>
            <b>{countOf(clusters.length, 'cluster')}</b>, folded. Click to open them.
          </p>
          <p>{counts}</p>
        </>
      )}
      {clusters.length === 1 && (
        <>
          <div className={styles.heading}>
            <p>
              <b>
                {id === activity?.active ? 'Searching cluster' : 'Cluster'} {id}
              </b>
              {' · '}
              {activity
                ? `bounds ${boundsText(activity, id, shown.units)} · ${counts}`
                : countOf(sizeOf(shown.tree, id), 'variable')}
            </p>
            {id === selected && id !== shown.tree.root && (
              <Button variant="ghost" onClick={() => makeRoot(useStore.getState(), id)}>
                Make this the root
              </Button>
            )}
          </div>
          <Names title="Separator" variables={separatorOf(shown.tree, id)} shown={shown} />
          <Names title="Proper" variables={properVariablesOf(shown.tree, id)} shown={shown} />
        </>
      )}
    </div>
  );
}

interface NamesProps {
  readonly title: string;
  readonly variables: Int32Array;
  readonly shown: ShownDecomposition;
}

function Names({ title, variables, shown }: NamesProps): ReactElement {
  const names = nameList(variables, shown.variableNames);
  return (
    <p title={names}>
      <span className={styles.term}>
        {title} ({formatCount(variables.length)})
      </span>
      <code>{names}</code>
    </p>
  );
}

function Legend({ activity, hasFolds, marksWidest }: TreeCaptionProps): ReactElement {
  return (
    <ul aria-label="Key to the tree" className={styles.legend} data-search={activity !== null}>
      <li>
        <i className={styles.cluster}>n</i> Cluster of n variables
      </li>
      {marksWidest && (
        <li>
          <i className={styles.widest} /> Widest
        </li>
      )}
      <li>
        <i className={styles.link} /> Separator size
      </li>
      {hasFolds && (
        <li>
          <i className={styles.fold}>+n</i> n clusters, folded
        </li>
      )}
      {activity ? (
        <li>
          <code>a/b</code> Results recorded (shade) / reused
        </li>
      ) : (
        <li>
          <code>x y</code> Proper variables
        </li>
      )}
    </ul>
  );
}
