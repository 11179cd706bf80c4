/** A picture as plain shapes, which become an SVG text or the pixels of a canvas. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export type Outline = 'ellipse' | 'rectangle' | 'diamond' | 'hexagon';

export interface Ink {
  readonly fill?: string;
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly dashes?: readonly number[];
  readonly opacity?: number;
}

/** A text is centred vertically on its place. A turned one reads upwards. Its stroke is a halo. */
export type Shape = Ink & { readonly x: number; readonly y: number } & (
    | { readonly kind: 'line'; readonly toX: number; readonly toY: number }
    | { readonly kind: 'box'; readonly width: number; readonly height: number }
    | { readonly kind: 'mark'; readonly outline: Outline; readonly size: number }
    | {
        readonly kind: 'text';
        readonly text: string;
        readonly size: number;
        readonly anchor: 'start' | 'middle' | 'end';
        readonly turned?: boolean;
      }
  );

export const FONT = 'Inter, system-ui, Helvetica, Arial, sans-serif';

/** A generous mean, as a share of the font's size. */
export const LETTER_WIDTH = 0.58;

/** Within the square from -1 to 1, as cytoscape draws them. */
export const CORNERS: Record<
  Exclude<Outline, 'ellipse'>,
  readonly (readonly [number, number])[]
> = {
  rectangle: [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ],
  diamond: [
    [0, -1],
    [1, 0],
    [0, 1],
    [-1, 0],
  ],
  hexagon: [
    [-0.5, -1],
    [0.5, -1],
    [1, 0],
    [0.5, 1],
    [-0.5, 1],
    [-1, 0],
  ],
};

export function shifted(shapes: readonly Shape[], dx: number, dy: number): Shape[] {
  return shapes.map((shape) => ({
    ...shape,
    x: shape.x + dx,
    y: shape.y + dy,
    ...(shape.kind === 'line' && { toX: shape.toX + dx, toY: shape.toY + dy }),
  }));
}

export function shortened(text: string, length: number): string {
  const letters = [...text];
  return letters.length <= length ? text : `${letters.slice(0, length - 1).join('')}…`;
}
