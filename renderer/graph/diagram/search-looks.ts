/** Lays a search's marks over a figure, and explains them. */
import { formatCount } from '../../run/figures';
import type { Ink } from '../drawing/drawing';
import { legendEntry, rampEntry, type LegendEntry } from '../drawing/legend';
import { failureColour, mix, type Palette } from '../drawing/palette';
import { heatOf, nodeCaption } from '../search-overlay';
import type { Diagram } from './diagram';
import { FONT_SIZE } from './encoding';
import type { EdgeLook, Figure, NodeLook } from './figure';
import type { SearchMark, SearchMarks } from './search-marks';

const BLAMED = 'blamed';

export function withSearchLooks(
  figure: Figure,
  diagram: Diagram,
  marks: SearchMarks,
  palette: Palette,
): Figure {
  const { mostFailures, nodeId } = marks;
  if (nodeId === null && !mostFailures) return figure;

  function nodeLook(
    look: NodeLook,
    { isAssigned, role, failures }: SearchMark,
    isFunction: boolean,
  ): NodeLook {
    let shown = look;
    if (mostFailures) {
      const heat = heatOf(failures, mostFailures[isFunction ? 'function' : 'variable']);
      const size = isFunction ? look.size : 28 + 18 * heat;
      const fontSize = look.isLabelInside
        ? look.fontSize * Math.min(size / look.size, 1)
        : look.fontSize;
      shown = { ...look, fill: failureFill(palette, heat), size, fontSize };
    } else if (!isFunction) {
      shown = { ...look, fill: isAssigned ? assignedFill(palette) : palette.background };
    }
    if (role === 'touched') return { ...shown, halo: look.halo ?? palette.measure };
    if (role === null) return shown;
    const label = `${look.label.replace('\n', isAssigned ? ' = ' : ' ')}\n${BLAMED}`.trim();
    const below = { label, isLabelInside: false, fontSize: FONT_SIZE, labelColour: palette.costly };
    return { ...shown, ...below, halo: look.halo ?? palette.costly };
  }

  function edgeLook(look: EdgeLook, { role, failures }: SearchMark, isSpoke: boolean): EdgeLook {
    // What is raised already is selected, and keeps that colour.
    const colour = look.isRaised ? look.colour : palette.costly;
    if (role === 'blamed') {
      const label = isSpoke ? '' : BLAMED;
      return { ...look, colour, label, width: 2 * look.width, opacity: 1, isRaised: true };
    }
    if (!mostFailures || look.isRaised) return look;
    if (failures === 0) return { ...look, colour: palette.muted, opacity: 0.3 * look.opacity };
    const heat = heatOf(failures, mostFailures.function);
    const width = look.width * (1 + 3 * heat);
    return { ...look, colour, width, opacity: 0.2 + 0.8 * heat, isRaised: true };
  }

  const isFunction = (node: number): boolean => diagram.nodes[node].kind === 'function';
  return {
    nodes: figure.nodes.map((look, at) => nodeLook(look, marks.nodes[at], isFunction(at))),
    // Fill edges follow those of the diagram.
    edges: figure.edges.map((look, at) =>
      at < marks.edges.length
        ? edgeLook(look, marks.edges[at], isFunction(diagram.edges[at].target))
        : look,
    ),
  };
}

export function searchLegend(marks: SearchMarks, palette: Palette): LegendEntry[] {
  const { nodeId, mostFailures, nodes, edges } = marks;
  const disc = (label: string, ink: Ink): LegendEntry =>
    legendEntry(label, 16, [{ kind: 'mark', x: 8, y: 0, size: 11, outline: 'ellipse', ...ink }]);
  const halo = (stroke: string): Ink => ({ stroke, strokeWidth: 4, opacity: 0.5 });
  const has = (role: SearchMark['role']): boolean =>
    [...nodes, ...edges].some((mark) => mark.role === role);
  const entries = [];
  if (nodeId !== null) {
    entries.push(legendEntry(nodeCaption(nodeId), 0, []));
    if (!mostFailures)
      entries.push(disc('assigned', { stroke: palette.muted, fill: assignedFill(palette) }));
    if (has('touched')) entries.push(disc('lost values in this step', halo(palette.measure)));
    if (has('blamed')) entries.push(disc('blamed by the search', halo(palette.costly)));
  }
  if (mostFailures) {
    const [onVariable, onFunction] = [mostFailures.variable, mostFailures.function].map(
      formatCount,
    );
    entries.push(
      rampEntry(`0 to ${onVariable} failures on a variable`, (heat) => failureFill(palette, heat)),
      legendEntry(`0 to ${onFunction} on a function`, 28, [
        { kind: 'line', x: 0, y: 0, toX: 28, toY: 0, stroke: palette.costly, strokeWidth: 4 },
      ]),
    );
  }
  return entries;
}

/** Never so strong that the text's colour would not read on it. */
function failureFill(palette: Palette, heat: number): string {
  return failureColour(palette, 0.55 * heat);
}

function assignedFill({ background, soft }: Palette): string {
  return mix(background, soft, 0.45);
}
