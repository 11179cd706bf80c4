import type { EdgeSingular, NodeSingular, StylesheetJson } from 'cytoscape';
import { FONT } from '../drawing/drawing';
import type { EdgeLook, NodeLook } from './figure';
import { HALO_WIDTH } from './figure-drawing';

/** Each element keeps its look in its data, under `look`. */
export function cytoscapeStyle(background: string): StylesheetJson {
  const node =
    <Value>(read: (look: NodeLook) => Value) =>
    (element: NodeSingular): Value =>
      read(element.data('look') as NodeLook);
  const edge =
    <Value>(read: (look: EdgeLook) => Value) =>
    (element: EdgeSingular): Value =>
      read(element.data('look') as EdgeLook);
  const text = {
    'font-family': FONT,
    'min-zoomed-font-size': 6,
    'text-outline-color': background,
    'overlay-opacity': 0,
  };
  // Cytoscape takes a function here too, although its types allow only a fixed list.
  const dashes: object = {
    'line-dash-pattern': edge((look) => (look.dashes.length > 0 ? [...look.dashes] : [1, 1])),
  };
  return [
    {
      selector: 'node',
      style: {
        ...text,
        shape: node((look) => look.outline),
        width: node((look) => look.size),
        height: node((look) => look.size),
        opacity: node((look) => look.opacity),
        'background-color': node((look) => look.fill),
        'border-color': node((look) => look.border),
        'border-width': node((look) => look.borderWidth),
        'border-style': node((look) => (look.isBorderDouble ? 'double' : 'solid')),
        'underlay-color': node((look) => look.halo ?? background),
        'underlay-opacity': node((look) => (look.halo ? 0.4 : 0)),
        'underlay-padding': HALO_WIDTH,
        'underlay-shape': 'ellipse',
        label: node((look) => look.label),
        color: node((look) => look.labelColour),
        'font-size': node((look) => look.fontSize),
        'text-valign': node((look) => (look.isLabelInside ? 'center' : 'bottom')),
        'text-margin-y': node((look) => (look.isLabelInside ? 0 : 3)),
        'text-outline-width': node((look) => (look.isLabelInside ? 0 : 1.5)),
        'text-wrap': 'wrap',
      },
    },
    {
      selector: 'edge',
      style: {
        ...text,
        'curve-style': 'haystack',
        'haystack-radius': 0,
        width: edge((look) => look.width),
        'line-color': edge((look) => look.colour),
        'line-opacity': edge((look) => look.opacity),
        'line-style': edge((look) => (look.dashes.length > 0 ? 'dashed' : 'solid')),
        ...dashes,
        'z-index': edge((look) => Number(look.isRaised)),
        label: edge((look) => look.label),
        color: edge((look) => look.labelColour),
        'font-size': edge((look) => look.fontSize),
        'text-outline-width': 2,
      },
    },
  ];
}
