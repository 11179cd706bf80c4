/** The theme's colours by what they mean in a picture, each as `#rrggbb`. */
export interface Palette {
  readonly background: string;
  readonly text: string;
  readonly muted: string;
  readonly grid: string;
  readonly hard: string;
  readonly soft: string;
  readonly mixed: string;
  readonly measure: string;
  readonly selected: string;
  readonly costly: string;
  readonly fill: string;
  readonly series: readonly string[];
}

/** `colourOf('text')` is the value of `--color-text`. */
export function readPalette(colourOf: (name: string) => string): Palette {
  return {
    background: colourOf('background'),
    text: colourOf('text'),
    muted: colourOf('text-muted'),
    grid: colourOf('border'),
    hard: colourOf('text-muted'),
    soft: colourOf('series-1'),
    mixed: colourOf('series-4'),
    measure: colourOf('series-3'),
    selected: colourOf('series-2'),
    costly: colourOf('error'),
    fill: colourOf('series-5'),
    series: [1, 2, 3, 4, 5, 6].map((index) => colourOf(`series-${index}`)),
  };
}

export function failureColour({ background, costly }: Palette, heat: number): string {
  return mix(background, costly, heat);
}

export function mix(from: string, to: string, share: number): string {
  const channels = [1, 3, 5].map((at) => {
    const [start, end] = [from, to].map((colour) => parseInt(colour.slice(at, at + 2), 16));
    return Math.round(start + share * (end - start));
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
