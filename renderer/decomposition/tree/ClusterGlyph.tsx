import type { ReactElement } from 'react';
import { countOf } from '../../run/figures';
import { isFold, type TreeNode } from './folding';
import { ASIDE_GAP, CARD_PADDING, LINE_HEIGHT, TERM_WIDTH, type Glyph } from './scene';
import styles from './Tree.module.css';

interface ClusterGlyphProps {
  readonly id: string;
  readonly glyph: Glyph;
  readonly widest: boolean;
  readonly selected: boolean;
  /** Whether it holds what is selected in another view. Null if nothing is. */
  readonly lit: boolean | null;
  readonly searched: boolean;
}

const RING_GAP = 3;
const TERMS = { separator: 'Separator', proper: 'Proper', activity: 'Search' };

export function ClusterGlyph({
  id,
  glyph,
  widest,
  selected,
  lit,
  searched,
}: ClusterGlyphProps): ReactElement {
  const { node, x, y, width, height, shade, face } = glyph;
  const radius = face.kind === 'card' || isFold(node) ? Math.min(5, height / 4) : height / 2;
  const box = (margin: number): Record<string, number> => ({
    x: -width / 2 - margin,
    y: -height / 2 - margin,
    width: width + 2 * margin,
    height: height + 2 * margin,
    rx: radius + margin,
  });
  return (
    <g
      id={id}
      role="treeitem"
      aria-label={
        describe(node) + (lit ? ', holds the selection' : '') + (searched ? ', being searched' : '')
      }
      aria-selected={selected}
      aria-expanded={isFold(node) ? false : undefined}
      data-cluster={node.clusters[0]}
      data-widest={widest}
      data-lit={lit ?? undefined}
      className={styles.cluster}
      transform={`translate(${x} ${y})`}
    >
      <rect {...box(RING_GAP)} className={styles.ring} />
      <rect
        {...box(0)}
        className={styles.body}
        fillOpacity={(face.kind === 'card' ? 0.2 : 0.5) * (0.1 + 0.9 * shade)}
      />
      {searched && <path d={`M${-width / 2 - 4} 0l-9 -6v12z`} className={styles.searchPointer} />}
      {searched && <rect {...box(0)} className={styles.searched} />}
      <Face glyph={glyph} />
    </g>
  );
}

function Face({ glyph }: { readonly glyph: Glyph }): ReactElement {
  const { width, height, face } = glyph;
  if (face.kind === 'pill') {
    const fontSize = Math.min(12, height * 0.85, (1.45 * width) / Math.max(2, face.text.length));
    return (
      <>
        {face.text && (
          <text className={styles.size} fontSize={fontSize}>
            {face.text}
          </text>
        )}
        {face.aside && (
          <text x={width / 2 + ASIDE_GAP} className={styles.aside}>
            {face.aside}
          </text>
        )}
      </>
    );
  }
  const left = CARD_PADDING - width / 2;
  const top = CARD_PADDING + LINE_HEIGHT / 2 - height / 2;
  return (
    <>
      <text x={left} y={top} className={styles.title}>
        {face.title}
      </text>
      <text x={-left} y={top} textAnchor="end" className={styles.title}>
        {face.size}
      </text>
      {face.lines.map(({ kind, text }, row) => (
        <g key={row} transform={`translate(${left} ${top + (row + 1) * LINE_HEIGHT})`}>
          {face.hasTerms && kind !== face.lines[row - 1]?.kind && (
            <text className={styles.term}>{TERMS[kind]}</text>
          )}
          <text x={face.hasTerms ? TERM_WIDTH : 0} className={styles[kind]}>
            {text}
          </text>
        </g>
      ))}
    </>
  );
}

function describe(node: TreeNode): string {
  const variables = countOf(node.size, 'variable');
  return isFold(node)
    ? `${countOf(node.clusters.length, 'cluster')} of up to ${variables}`
    : `Cluster ${node.clusters[0]}: ${variables}, separator of ${node.separatorSize}`;
}
