const PRESENTATION = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linejoin',
  'paint-order',
  'opacity',
  'font-family',
  'font-size',
  'font-weight',
  'text-anchor',
  'dominant-baseline',
];

/** The drawing as it is on screen, with what the page's style sheets give it written in. */
export function standaloneSvg(drawing: SVGSVGElement): string {
  const copy = document.importNode(drawing, true);
  const originals = drawing.querySelectorAll('path, rect, text');
  copy.querySelectorAll('path, rect, text').forEach((shape, index) => {
    const style = getComputedStyle(originals[index]);
    for (const name of PRESENTATION) shape.setAttribute(name, style.getPropertyValue(name));
  });
  copy.style.background = getComputedStyle(drawing).backgroundColor;
  return new XMLSerializer().serializeToString(copy);
}
