import { formatCount } from '../../run/figures';
import type { Ink, Outline, Shape } from '../drawing/drawing';
import { legendEntry, rampEntry, type LegendEntry } from '../drawing/legend';
import { FUNCTION_KINDS } from '../model/hypergraph';
import { formatTightness } from '../model/names';
import type { Measure } from '../settings';
import { DASHES, FUNCTION_OUTLINES, type Encoding, type Range } from './encoding';
import { FILL_DASHES } from './figure';
import { MAX_FILL_EDGES, type Marks } from './marks';

const MEASURE_NAMES = { domain: 'domain size', degree: 'degree', tightness: 'mean tightness' };

/** Explains what is in this figure, and nothing else. */
export function diagramLegend(encoding: Encoding, marks: Marks): LegendEntry[] {
  return [
    ...functionEntries(encoding),
    ...variableEntries(encoding),
    ...markEntries(encoding, marks),
  ];
}

function functionEntries({ diagram, palette, bundleSizes, tightness }: Encoding): LegendEntry[] {
  const entries = FUNCTION_KINDS.flatMap((kind) => {
    const edges = diagram.edges.filter(({ hardness }) => hardness === kind);
    const hasNode = edges.some(({ target }) => diagram.nodes[target].kind === 'function');
    const shapes = [line({ stroke: palette[kind], strokeWidth: 1.5, dashes: DASHES[kind] })];
    if (hasNode) shapes.push(mark(14, 9, { fill: palette[kind] }, FUNCTION_OUTLINES[kind]));
    return edges.length > 0 ? legendEntry(kind, 28, shapes) : [];
  });
  if (bundleSizes.most > 1) {
    const label = `up to ${formatCount(bundleSizes.most)} functions`;
    entries.push(legendEntry(label, 28, [line({ stroke: palette.muted, strokeWidth: 3.5 })]));
  }
  if (tightness.most > tightness.least) {
    const shapes = [
      line({ stroke: palette.muted, opacity: 0.35 }, -3),
      line({ stroke: palette.muted }, 3),
    ];
    entries.push(legendEntry(`tightness ${spanOf(tightness, 'tightness')}`, 28, shapes));
  }
  return entries;
}

function variableEntries(encoding: Encoding): LegendEntry[] {
  const { variables, ranges, palette, settings, foldSizes } = encoding;
  const { colour, size } = settings;
  const edge = { stroke: palette.muted };
  const measured = (measure: Measure): string =>
    `${MEASURE_NAMES[measure]} ${spanOf(ranges[measure], measure)}`;
  const entries = [];
  if (foldSizes.most > 0) {
    const label = `fold of ${spanOf(foldSizes)} variables`;
    entries.push(legendEntry(label, 16, [mark(8, 13, edge, 'hexagon')]));
  }
  if (variables.length === 0) return entries;
  if (colour === 'cluster') {
    entries.push(rampEntry('cluster (colours repeat)', (share) => encoding.clusterFill(4 * share)));
  } else if (colour !== 'nothing') {
    entries.push(rampEntry(measured(colour), (share) => encoding.ramp(share)));
  }
  if (size !== 'nothing') {
    entries.push(legendEntry(measured(size), 26, [mark(5, 8, edge), mark(18, 13, edge)]));
  }
  for (const kind of FUNCTION_KINDS) {
    if (!variables.some(({ hardness }) => hardness === kind)) continue;
    const stroke = palette[kind];
    const rings =
      kind === 'soft'
        ? [mark(8, 11, { stroke, strokeWidth: 2.5 })]
        : [mark(8, 13, { stroke }), mark(8, 8, { stroke })];
    entries.push(legendEntry(`${kind} unary`, 16, rings));
  }
  return entries;
}

function markEntries({ palette }: Encoding, marks: Marks): LegendEntry[] {
  const entries = [];
  if (marks.nodes.some(({ value, cost }) => value !== null || cost !== null)) {
    const sample = line({ stroke: palette.costly, strokeWidth: 2 });
    entries.push(legendEntry('cost in the solution (0 where none is written)', 28, [sample]));
  }
  if (marks.fill.length > 0) {
    const isCut = marks.fill.length === MAX_FILL_EDGES;
    const label = isCut ? `the last ${formatCount(MAX_FILL_EDGES)} fill edges` : 'fill edge';
    const sample = line({ stroke: palette.fill, strokeWidth: 2, dashes: FILL_DASHES });
    entries.push(legendEntry(label, 28, [sample]));
  }
  return entries;
}

function spanOf({ least, most }: Range, measure?: Measure): string {
  const ends = [least, most].map(measure === 'tightness' ? formatTightness : formatCount);
  return [...new Set(ends)].join(' to ');
}

function line(ink: Ink, y = 0): Shape {
  return { kind: 'line', x: 0, y, toX: 28, toY: y, ...ink };
}

function mark(x: number, size: number, ink: Ink, outline: Outline = 'ellipse'): Shape {
  return { kind: 'mark', x, y: 0, size, outline, ...ink };
}
