import { useMemo, useRef, useState, type ReactElement } from 'react';
import type { Selection } from '../../selection/selection';
import { selectionAt } from '../../selection/selection-slice';
import { useStore } from '../../store/store';
import { clustersHolding, sizeOf, type ClusterTree } from '../cluster-tree';
import type { ShownDecomposition } from '../shown-decomposition';
import { useActivity } from '../use-activity';
import { useSize } from '../../controls/use-size';
import { foldTree, keptAtFirst, landmarks, type TreeNode } from './folding';
import { layOut } from './layout';
import styles from './Tree.module.css';
import { TreeCaption } from './TreeCaption';
import { TreeDrawing } from './TreeDrawing';

const LEAST_LEVEL_HEIGHT = 12;

export function TreePage({ shown }: { readonly shown: ShownDecomposition }): ReactElement {
  const { tree } = shown;
  const frame = useRef<HTMLDivElement>(null);
  const pane = useSize(frame);
  const activity = useActivity(shown);
  const selection = useStore((state) => selectionAt(state, shown.version));
  const selected = selection?.kind === 'cluster' ? selection.index : null;
  const [hovered, setHovered] = useState<TreeNode | null>(null);

  const levels = Math.floor((pane?.height ?? 0) / LEAST_LEVEL_HEIGHT);
  const [opened, setOpened] = useState<{ tree: ClusterTree; kept: number[] } | null>(null);
  const kept = useMemo(
    () => (opened?.tree === tree ? opened.kept : keptAtFirst(tree, levels)),
    [opened, tree, levels],
  );
  const hidden = selected === null || kept.includes(selected) ? null : selected;
  const folded = useMemo(
    () => foldTree(tree, hidden === null ? kept : [...kept, hidden]),
    [tree, kept, hidden],
  );
  const layout = useMemo(() => layOut(folded), [folded]);
  const lit = useMemo(() => {
    const holders = holdersOf(shown, selection);
    return holders && new Set(holders.map((id) => folded.nodeOf[id]));
  }, [shown, selection, folded]);

  const marksWidest = useMemo(() => areWidestFew(shown), [shown]);

  const described = selected ?? activity?.active ?? null;
  const isHoverCurrent = hovered !== null && layout.places.has(hovered);
  return (
    <>
      <div ref={frame} className={styles.frame}>
        {pane && (
          <TreeDrawing
            key={shown.recipe}
            subject={{ shown, layout, activity, marksWidest }}
            {...{ folded, pane, selected, lit }}
            onOpen={(fold) =>
              setOpened({ tree, kept: kept.concat(landmarks(tree, fold.clusters)) })
            }
            onHover={setHovered}
          />
        )}
      </div>
      <TreeCaption
        {...{ shown, activity, selected, marksWidest }}
        clusters={isHoverCurrent ? hovered.clusters : described === null ? [] : [described]}
        hasFolds={folded.nodes.length < shown.figures.clusterCount}
      />
    </>
  );
}

/** A mark that most clusters bore would tell nothing. */
function areWidestFew({ tree, figures }: ShownDecomposition): boolean {
  const widest = tree.preorder.filter((id) => sizeOf(tree, id) > figures.width);
  return 2 * widest.length <= figures.clusterCount;
}

function holdersOf(shown: ShownDecomposition, selection: Selection | null): number[] | null {
  switch (selection?.kind) {
    case 'variable':
      return clustersHolding(shown.tree, selection.index);
    case 'function':
      return [shown.clusterOfFunction[selection.index]];
    case 'group':
      return [...new Set(selection.functions.map((index) => shown.clusterOfFunction[index]))];
    default:
      return null;
  }
}
