import { Download, Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import {
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
} from 'react';
import type { Size } from '../../controls/size';
import { IconButton } from '../../controls/IconButton';
import { attempt } from '../../notices/attempt';
import { useStore } from '../../store/store';
import { selectCluster } from '../cluster-actions';
import { exportPicture } from '../files';
import { project, toScreen } from './camera';
import { ClusterGlyph } from './ClusterGlyph';
import { isFold, type FoldedTree, type TreeNode } from './folding';
import { placeAfterKey } from './layout';
import { sceneOf, type Subject } from './scene';
import { standaloneSvg } from './standalone-svg';
import styles from './Tree.module.css';
import { useCamera } from './use-camera';

interface TreeDrawingProps {
  readonly subject: Subject;
  readonly folded: FoldedTree;
  readonly pane: Size;
  readonly selected: number | null;
  /** The nodes that hold what is selected in another view. */
  readonly lit: ReadonlySet<TreeNode> | null;
  readonly onOpen: (fold: TreeNode) => void;
  readonly onHover: (node: TreeNode | null) => void;
}

const ZOOM_STEP = 1.6;

export function TreeDrawing(props: TreeDrawingProps): ReactElement {
  const { subject, folded, pane, selected, lit, onOpen, onHover } = props;
  const { shown, layout, activity } = subject;
  const id = useId();
  const svg = useRef<SVGSVGElement>(null);
  const stage = { layout, pane };
  const control = useCamera(stage, svg);
  const projection = project(stage, control.camera);
  const { glyphs, links } = sceneOf(subject, pane, projection);

  // The keys move from the selected cluster, unless they have gone on to a fold.
  const [onFold, setOnFold] = useState<number | null>(null);
  const cursor = folded.nodeOf.at(onFold ?? selected ?? shown.tree.root) ?? folded.nodes[0];
  const cursorPlace = layout.places.get(cursor);

  const searchPath = new Set<TreeNode>();
  const searched = activity && activity.active !== null ? folded.nodeOf[activity.active] : null;
  for (let node = searched; node; node = node.parent) searchPath.add(node);

  // The way to the search is drawn last, over the links that it runs beside.
  links.sort((a, b) => Number(searchPath.has(a.node)) - Number(searchPath.has(b.node)));

  function nodeAt({ target }: MouseEvent): TreeNode | null {
    const glyph = target instanceof Element ? target.closest('[data-cluster]') : null;
    return glyph && folded.nodeOf[Number(glyph.getAttribute('data-cluster'))];
  }

  function activate(node: TreeNode | null): void {
    setOnFold(null);
    if (node && isFold(node)) onOpen(node);
    else selectCluster(useStore.getState(), node && node.clusters[0]);
  }

  function zoom(factor: number): void {
    const isChosen = cursorPlace && (selected ?? onFold) !== null;
    control.zoom(factor, isChosen ? toScreen(projection, cursorPlace) : undefined);
    if (isChosen) control.show(cursorPlace);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = cursorPlace && placeAfterKey(layout, cursorPlace, event.key);
    if (next) {
      if (isFold(next.node)) setOnFold(next.node.clusters[0]);
      else activate(next.node);
      control.show(next);
    } else if (event.key === 'Enter' || event.key === ' ') activate(cursor);
    else if (event.key === 'Escape') activate(null);
    else if (event.key === '+' || event.key === '=') zoom(ZOOM_STEP);
    else if (event.key === '-') zoom(1 / ZOOM_STEP);
    else if (event.key === '0') control.fit();
    else return;
    event.preventDefault();
  }

  function save(): void {
    const drawing = svg.current;
    if (drawing) attempt(() => exportPicture(useStore.getState(), standaloneSvg(drawing)));
  }

  return (
    <>
      <svg
        ref={svg}
        role="tree"
        aria-label="Cluster tree"
        aria-activedescendant={`${id}-${cursor.clusters[0]}`}
        tabIndex={0}
        className={styles.drawing}
        data-search={activity !== null}
        {...pane}
        onKeyDown={onKeyDown}
        onPointerDown={control.press}
        onPointerMove={control.drag}
        onPointerOver={(event) => onHover(nodeAt(event))}
        onPointerLeave={() => onHover(null)}
        onClick={(event) => control.wasDragged() || activate(nodeAt(event))}
      >
        <g aria-hidden>
          {links.map(({ node, path, thickness }) => (
            <g
              key={node.clusters[0]}
              className={styles.link}
              data-empty={node.separatorSize === 0}
              data-searched={searchPath.has(node)}
              data-lit={lit ? lit.has(node) && lit.has(node.parent ?? node) : undefined}
            >
              <path d={path} strokeWidth={thickness} />
            </g>
          ))}
          <g className={styles.link}>
            {links.map(
              ({ node, label }) =>
                label && (
                  <text key={node.clusters[0]} {...label}>
                    {node.separatorSize}
                  </text>
                ),
            )}
          </g>
        </g>
        {glyphs.map((glyph) => (
          <ClusterGlyph
            key={glyph.node.clusters[0]}
            id={`${id}-${glyph.node.clusters[0]}`}
            glyph={glyph}
            widest={subject.marksWidest && glyph.node.size > shown.figures.width}
            selected={glyph.node === cursor && (selected ?? onFold) !== null}
            lit={lit && lit.has(glyph.node)}
            searched={glyph.node === searched}
          />
        ))}
      </svg>
      <div className={styles.tools}>
        <IconButton
          icon={ZoomIn}
          label="Zoom in"
          title="Zoom in (+)"
          onClick={() => zoom(ZOOM_STEP)}
        />
        <IconButton
          icon={ZoomOut}
          label="Zoom out"
          title="Zoom out (-)"
          onClick={() => zoom(1 / ZOOM_STEP)}
        />
        <IconButton
          icon={Maximize}
          label="Fit the tree"
          title="Fit the tree (0)"
          onClick={control.fit}
        />
        <IconButton icon={Download} label="Save the picture as SVG" onClick={save} />
      </div>
    </>
  );
}
