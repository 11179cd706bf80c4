import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import { useSize } from '../../controls/use-size';
import { graphs } from '../current-graphs';
import styles from '../GraphView.module.css';
import { useLatest } from '../use-latest';
import type { Figure } from './figure';
import { figureDrawing } from './figure-drawing';

interface PreviewProps {
  readonly figure: Figure;
  readonly background: string;
}

/** Cytoscape takes in fewer elements than this about as fast as the worker paints them. */
const MIN_ELEMENTS = 400;

/** A still of a large figure, painted by the worker, which covers cytoscape while that fills up. */
export function Preview({ figure, background }: PreviewProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  const isLarge = figure.nodes.length + figure.edges.length >= MIN_ELEMENTS;
  const question = useMemo(() => {
    if (!size || !isLarge) return null;
    return () => {
      const drawing = figureDrawing(figure, background);
      const scale = Math.min(size.width / drawing.width, size.height / drawing.height);
      return graphs.askHeld((service) => service.bitmap(drawing, scale * devicePixelRatio));
    };
  }, [figure, background, size, isLarge]);
  const bitmap = useLatest(question);

  useEffect(() => {
    if (!bitmap || !canvas.current) return undefined;
    Object.assign(canvas.current, { width: bitmap.width, height: bitmap.height });
    canvas.current.getContext('2d')?.drawImage(bitmap, 0, 0);
    return () => bitmap.close();
  }, [bitmap]);

  return <canvas ref={canvas} className={styles.preview} data-painted={bitmap !== null} />;
}
