import { escapeXml } from '../../../core/formats/xml';
import { CORNERS, FONT, type Drawing, type Shape } from './drawing';

export function toSvg({ width, height, shapes }: Drawing): string {
  const frame = attributes({
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${round(width)} ${round(height)}`,
    'font-family': FONT,
  });
  return [`<svg ${frame}>`, ...shapes.map(element), '</svg>', ''].join('\n');
}

function element(shape: Shape): string {
  const { x, y } = shape;
  const ink = attributes({
    fill: shape.fill ?? 'none',
    stroke: shape.stroke,
    'stroke-width': shape.strokeWidth,
    'stroke-dasharray': shape.dashes?.map(round).join(' ') || undefined,
    opacity: shape.opacity,
  });
  switch (shape.kind) {
    case 'line':
      return `<line ${attributes({ x1: x, y1: y, x2: shape.toX, y2: shape.toY })} ${ink}/>`;
    case 'box':
      return `<rect ${attributes({ x, y, width: shape.width, height: shape.height })} ${ink}/>`;
    case 'mark': {
      const r = shape.size / 2;
      if (shape.outline === 'ellipse') return `<circle ${attributes({ cx: x, cy: y, r })} ${ink}/>`;
      const corners = CORNERS[shape.outline].flatMap(([dx, dy]) => [x + r * dx, y + r * dy]);
      return `<polygon points="${corners.map(round).join(' ')}" ${ink}/>`;
    }
    case 'text': {
      const place = attributes({
        transform: `translate(${round(x)} ${round(y)})${shape.turned ? ' rotate(-90)' : ''}`,
        dy: '0.35em',
        'font-size': shape.size,
        'text-anchor': shape.anchor,
        'paint-order': 'stroke',
        'stroke-linejoin': 'round',
      });
      return `<text ${place} ${ink}>${escapeXml(shape.text)}</text>`;
    }
  }
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .flatMap(([name, value]) => {
      if (value === undefined) return [];
      return `${name}="${typeof value === 'number' ? round(value) : escapeXml(value)}"`;
    })
    .join(' ');
}

function round(value: number): number {
  return Math.round(100 * value) / 100;
}
