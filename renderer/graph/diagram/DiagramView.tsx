import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react';
import { attempt, showFailure } from '../../notices/attempt';
import type { Selection } from '../../selection/selection';
import { focusOnSelection, isSelectionToReveal, stepThrough } from '../choosing';
import { captioned } from '../drawing/legend';
import type { Palette } from '../drawing/palette';
import { exportActions } from '../export-picture';
import type { ShownPicture } from '../graph-service';
import styles from '../GraphView.module.css';
import { Stage, ZOOM_STEP } from '../Stage';
import { useGraphActions } from '../use-graph-actions';
import { useSurroundings } from '../use-surroundings';
import { CytoscapeCanvas } from './cytoscape-canvas';
import type { Diagram } from './diagram';
import { figureDrawing } from './figure-drawing';
import {
  elementByKey,
  enterElement,
  placesOf,
  selectedNode,
  selectElement,
  steppableVariables,
} from './interaction';
import { Preview } from './Preview';
import { useFigure } from './use-figure';
import { usePlaces, type Placed } from './use-places';

interface DiagramViewProps {
  readonly shown: ShownPicture;
  readonly diagram: Diagram;
  readonly isActive: boolean;
}

export function DiagramView({ shown, diagram, isActive }: DiagramViewProps): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const [canvas] = useState(() => new CytoscapeCanvas());
  const [hovered, setHovered] = useState<string | null>(null);
  const [complete, setComplete] = useState<(Placed & { palette: Palette }) | null>(null);
  const { placed, move, layOutAfresh } = usePlaces(shown, diagram, container, isActive);
  const surroundings = useSurroundings(placed?.shown.version, isActive);
  const { palette, selection } = surroundings;
  const drawn = useFigure(isActive ? placed : null, surroundings);

  useEffect(() => {
    if (!isActive || !container.current) return undefined;
    const detach = canvas.attach(container.current);
    return () => {
      detach();
      setComplete(null);
    };
  }, [canvas, isActive]);

  useEffect(() => canvas.fit(), [canvas, placed?.arrangement]);

  useEffect(() => {
    if (!drawn || !placed) return;
    canvas
      .show(drawn.figure, palette.background)
      .then((done) => done && setComplete({ ...placed, palette }), showFailure);
  }, [canvas, drawn, placed, palette]);

  useEffect(() => {
    if (!placed) return;
    canvas.listen({
      onHover: setHovered,
      onClick: (key) => selectElement(placed, elementByKey(placed.diagram, key)),
      onDoubleClick: (key) =>
        attempt(() => enterElement(placed, elementByKey(placed.diagram, key))),
      onDrop: move,
    });
  }, [canvas, placed, move]);

  const reveal = useEffectEvent((chosen: Selection) => {
    if (!placed || !isSelectionToReveal()) return;
    const points = placesOf(placed, chosen);
    if (points.length > 0) canvas.reveal(points);
    else if (placed.diagram.nodeOf.includes(-1)) attempt(() => focusOnSelection(placed.shown));
  });
  useEffect(() => {
    if (selection) reveal(selection);
  }, [selection]);

  useGraphActions(
    drawn &&
      placed && {
        fit: () => canvas.fit(),
        'zoom in': () => canvas.zoomBy(ZOOM_STEP),
        'zoom out': () => canvas.zoomBy(1 / ZOOM_STEP),
        'lay out': layOutAfresh,
        ...exportActions(placed.shown, (service, format) => {
          const drawing = figureDrawing(drawn.figure, palette.background);
          return service.imageFile(
            captioned(drawing, drawn.legend, placed.shown.picture.notes, palette),
            format,
          );
        }),
      },
  );

  const isRefilling =
    complete?.arrangement !== placed?.arrangement || complete?.palette !== palette;
  const described =
    placed && (elementByKey(placed.diagram, hovered) ?? selectedNode(placed.diagram, selection));
  return (
    <Stage
      label="Graph of the model"
      isBusy={complete?.diagram !== diagram}
      legend={drawn?.legend ?? []}
      shown={placed?.shown ?? shown}
      readout={described?.description ?? (placed ? null : 'Laying out…')}
      onPan={(by) => canvas.panBy(by)}
      onStep={(by) => placed && stepThrough(placed.shown, steppableVariables(placed.diagram), by)}
      onEnter={() => placed && enterElement(placed, selectedNode(placed.diagram, selection))}
    >
      <div ref={container} className={styles.surface} />
      {drawn && isRefilling && <Preview figure={drawn.figure} background={palette.background} />}
    </Stage>
  );
}
