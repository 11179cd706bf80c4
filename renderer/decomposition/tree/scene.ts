/**
 * What is drawn for each node in sight. The detail follows the room: a dot, then a pill with the
 * cluster's size, then its proper variables beside it, and at last a card with its separator too.
 */
import type { Size } from '../../controls/size';
import type { ClusterActivity } from '../../../core/search/events';
import { countOf, formatCount } from '../../run/figures';
import { boundsText, compactCount, totalOver } from '../activity';
import { properVariablesOf, separatorOf } from '../cluster-tree';
import { nameLines, shorten } from '../name-lines';
import type { ShownDecomposition } from '../shown-decomposition';
import { toScreen, type Point, type Projection, type Stage } from './camera';
import { isFold, type TreeNode } from './folding';
import type { Place, TreeLayout } from './layout';

export interface CardLine {
  readonly kind: 'proper' | 'separator' | 'activity';
  readonly text: string;
}

/** The point is its centre. */
interface Box extends Point, Size {}

export interface Glyph extends Box {
  readonly node: TreeNode;
  /** From 0 to 1: its size or, with a search to show, the results that it recorded. */
  readonly shade: number;
  readonly face:
    | {
        readonly kind: 'card';
        readonly title: string;
        readonly size: string;
        readonly lines: readonly CardLine[];
        readonly hasTerms: boolean;
      }
    | { readonly kind: 'pill'; readonly text: string; readonly aside: string };
}

/** From a node's parent to the node. */
export interface Link {
  readonly node: TreeNode;
  readonly path: string;
  readonly thickness: number;
  /** Where the separator's size is written, if there is room. */
  readonly label: (Point & { readonly textAnchor: 'start' | 'end' }) | null;
}

export interface Subject {
  readonly shown: ShownDecomposition;
  readonly layout: TreeLayout;
  readonly activity: ClusterActivity | null;
  readonly marksWidest: boolean;
}

export const LINE_HEIGHT = 14;
export const CARD_PADDING = 6;
/** Of the column that says what the lines of a wide card are. */
export const TERM_WIDTH = 54;
const LEAST_WORDY_CARD = 200;
export const ASIDE_GAP = 4;
/** Of the monospaced font in cards and beside pills. */
const CHARACTER_WIDTH = 6.1;
const LEAST_CARD_SCALE: Point = { x: 160, y: 76 };
const LEAST_LABEL_SCALE: Point = { x: 44, y: 36 };
const LEAST_ASIDE_SCALE: Point = { x: 34, y: 11 };
const LARGEST_PILL: Size = { width: 42, height: 30 };
const LEAST_TEXT_HEIGHT = 8;
const LONGEST_ASIDE = 36;

export function sceneOf(
  subject: Subject,
  pane: Stage['pane'],
  projection: Projection,
): { glyphs: Glyph[]; links: Link[] } {
  const { scale } = projection;
  const hasCards = scale.x >= LEAST_CARD_SCALE.x && scale.y >= LEAST_CARD_SCALE.y;
  const shadeOf = shading(subject);
  const all = new Map<TreeNode, Glyph>();
  for (const [node, place] of subject.layout.places) {
    const shape = (hasCards ? card : pill)(subject, place, projection, pane);
    all.set(node, { ...toScreen(projection, place), ...shape, node, shade: shadeOf(node) });
  }

  const thickest = Math.max(1.5, Math.min(7, scale.x / 4, scale.y / 3));
  const perVariable = thickest / Math.max(4, subject.shown.figures.largestSeparator);
  const inSight = (a: Box, b: Box): boolean =>
    Math.max(a.x, b.x) > -scale.x &&
    Math.min(a.x, b.x) < pane.width + scale.x &&
    b.y > -scale.y &&
    a.y < pane.height + scale.y;
  const hasLabels = scale.x >= LEAST_LABEL_SCALE.x && scale.y >= LEAST_LABEL_SCALE.y;
  const links: Link[] = [];
  for (const glyph of all.values()) {
    const above = glyph.node.parent && all.get(glyph.node.parent);
    if (above && inSight(above, glyph)) links.push(link(above, glyph, perVariable, hasLabels));
  }
  return { glyphs: [...all.values()].filter((glyph) => inSight(glyph, glyph)), links };
}

type Shape = Pick<Glyph, 'width' | 'height' | 'face'>;

function shading({ shown, layout, activity }: Subject): (node: TreeNode) => number {
  if (!activity) return ({ size }) => size / Math.max(1, shown.figures.width + 1);
  const level = (node: TreeNode): number => Math.log1p(totalOver(activity.recorded, node.clusters));
  const most = [...layout.places.keys()].reduce((most, node) => Math.max(most, level(node)), 1);
  return (node) => level(node) / most;
}

function pill(subject: Subject, place: Place, projection: Projection, pane: Size): Shape {
  const { node, slot, room } = place;
  const { scale } = projection;
  const width = slot * Math.min(scale.x * 0.9, LARGEST_PILL.width);
  const height = Math.min(
    width,
    LARGEST_PILL.height,
    Math.max(scale.y * 0.56, Math.min(scale.y - 2, 11)),
  );
  const text = isFold(node) ? `+${compactCount(node.clusters.length)}` : String(node.size);
  const isLegible = height >= LEAST_TEXT_HEIGHT && width >= 5 * text.length + 2;
  const toEdge = pane.width - toScreen(projection, place).x;
  const free = Math.min(room * scale.x, toEdge) - width / 2 - ASIDE_GAP;
  const columns = Math.min(LONGEST_ASIDE, Math.floor(free / CHARACTER_WIDTH));
  const hasAside = scale.x >= LEAST_ASIDE_SCALE.x && scale.y >= LEAST_ASIDE_SCALE.y;
  const aside = hasAside ? asideOf(subject, node, columns) : '';
  return { width, height, face: { kind: 'pill', text: isLegible ? text : '', aside } };
}

function asideOf({ shown, activity }: Subject, node: TreeNode, columns: number): string {
  let text: string;
  if (activity) {
    const [recorded, reused] = countsOf(activity, node);
    text = recorded === '0' ? '' : `${recorded}/${reused}`;
  } else if (isFold(node)) {
    text = `size ≤ ${node.size}`;
  } else {
    const proper = properVariablesOf(shown.tree, node.clusters[0]);
    const [line = ''] = nameLines(proper, shown.variableNames, columns, 1);
    const namesNothing = line.startsWith('+') || (line.includes('…') && columns < 10);
    text = namesNothing ? '' : line;
  }
  return text.length <= columns ? text : '';
}

function card(subject: Subject, { node, slot }: Place, { scale }: Projection): Shape {
  const width = slot * scale.x * 0.93;
  const hasTerms = width >= LEAST_WORDY_CARD && !isFold(node);
  const free = width - 2 * CARD_PADDING - (hasTerms ? TERM_WIDTH : 0);
  const columns = Math.floor(free / CHARACTER_WIDTH);
  const rows = Math.floor((scale.y - 22 - 2 * CARD_PADDING) / LINE_HEIGHT) - 1;
  const search = activityLines(subject, node, columns).slice(0, rows - 1);
  const lines = [...variableLines(subject.shown, node, columns, rows - search.length), ...search];
  const title = isFold(node)
    ? `${formatCount(node.clusters.length)} clusters`
    : `${hasTerms ? 'Cluster ' : 'C'}${node.clusters[0]}`;
  const size = hasTerms
    ? countOf(node.size, 'variable')
    : `${isFold(node) ? '≤ ' : ''}${node.size}`;
  const height = (lines.length + 1) * LINE_HEIGHT + 2 * CARD_PADDING;
  return { width, height, face: { kind: 'card', title, size, lines, hasTerms } };
}

function variableLines(
  { tree, variableNames }: ShownDecomposition,
  node: TreeNode,
  columns: number,
  rows: number,
): CardLine[] {
  if (isFold(node)) return [{ kind: 'separator', text: 'Click to open' }];
  const [id] = node.clusters;
  const separator = (room: number): string[] =>
    nameLines(separatorOf(tree, id), variableNames, columns, room);
  const forProper = rows - separator(rows >> 1).length;
  const proper = nameLines(properVariablesOf(tree, id), variableNames, columns, forProper);
  return [
    ...separator(rows - proper.length).map((text): CardLine => ({ kind: 'separator', text })),
    ...proper.map((text): CardLine => ({ kind: 'proper', text })),
  ];
}

function activityLines({ shown, activity }: Subject, node: TreeNode, columns: number): CardLine[] {
  if (!activity) return [];
  const [recorded, reused] = countsOf(activity, node);
  const inFull = `${recorded} recorded, ${reused} reused`;
  const counts = inFull.length <= columns ? inFull : `${recorded}/${reused}`;
  const bounds = isFold(node) ? [] : [boundsText(activity, node.clusters[0], shown.units)];
  return [counts, ...bounds].map((text) => ({ kind: 'activity', text: shorten(text, columns) }));
}

function countsOf({ recorded, reused }: ClusterActivity, node: TreeNode): string[] {
  return [recorded, reused].map((counts) => compactCount(totalOver(counts, node.clusters)));
}

function link(above: Glyph, below: Glyph, perVariable: number, isLabelled: boolean): Link {
  const top = above.y + above.height / 2;
  const bottom = below.y - below.height / 2;
  const middle = (top + bottom) / 2;
  const thickness = Math.max(0.75, below.node.separatorSize * perVariable);
  // On the side that the link does not come from.
  const side = above.x > below.x + 1 ? -1 : 1;
  const x = below.x + side * (thickness / 2 + 3);
  return {
    node: below.node,
    path: `M${above.x} ${top}C${above.x} ${middle} ${below.x} ${middle} ${below.x} ${bottom}`,
    thickness,
    label:
      isLabelled && below.node.separatorSize > 0
        ? { x, y: bottom - 6, textAnchor: side < 0 ? 'end' : 'start' }
        : null,
  };
}
