import { useMemo } from 'react';
import { useStore } from '../../store/store';
import { graphs } from '../current-graphs';
import type { LegendEntry } from '../drawing/legend';
import { useLatest } from '../use-latest';
import type { Surroundings } from '../use-surroundings';
import { diagramLegend } from './diagram-legend';
import { Encoding } from './encoding';
import { figureOf, type Figure } from './figure';
import { marksOf } from './marks';
import type { Placed } from './use-places';

export function useFigure(
  placed: Placed | null,
  { palette, selection, values, elimination }: Surroundings,
): { figure: Figure; legend: LegendEntry[] } | null {
  const { colour, size } = useStore((state) => state.graphSettings);
  const shown = placed?.shown;
  const question = useMemo(() => {
    if (!shown || !values) return null;
    const subject = { id: shown.id, version: shown.version };
    return async () => ({
      version: shown.version,
      valuation: await graphs.askHeld((service) => service.valuation(subject, values)),
    });
  }, [shown, values]);
  const answer = useLatest(question);
  const valuation = values && answer && answer.version === shown?.version ? answer.valuation : null;

  return useMemo(() => {
    if (!placed) return null;
    const encoding = new Encoding(placed.diagram, { colour, size }, palette);
    const marks = marksOf(placed.diagram, { selection, valuation, elimination });
    return {
      figure: figureOf(encoding, placed.places, marks),
      legend: diagramLegend(encoding, marks),
    };
  }, [placed, colour, size, palette, selection, valuation, elimination]);
}
