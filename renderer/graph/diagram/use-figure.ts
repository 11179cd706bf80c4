import { useMemo } from 'react';
import { activeRun } from '../../run/run-slice';
import { useStore } from '../../store/store';
import { graphs } from '../current-graphs';
import { groupEntries, type LegendEntry } from '../drawing/legend';
import { useLatest } from '../use-latest';
import type { Surroundings } from '../use-surroundings';
import { diagramLegend } from './diagram-legend';
import { Encoding } from './encoding';
import { figureOf, type Figure } from './figure';
import { marksOf } from './marks';
import { searchLegend, withSearchLooks } from './search-looks';
import { searchMarksOf } from './search-marks';
import type { Placed } from './use-places';

export function useFigure(
  placed: Placed | null,
  { palette, selection, values, elimination, node, failures }: Surroundings,
): { figure: Figure; legend: LegendEntry[] } | null {
  const { colour, size } = useStore((state) => state.graphSettings);
  const variables = useStore((state) => activeRun(state)?.results?.model.variables);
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
    const { diagram, places } = placed;
    // A search takes over the colours, and its failures the sizes too.
    const encoding = new Encoding(
      diagram,
      { colour: node || failures ? 'nothing' : colour, size: failures ? 'nothing' : size },
      palette,
    );
    const marks = marksOf(diagram, { selection, valuation, elimination });
    const search = searchMarksOf(diagram, variables ?? [], node, failures);
    const nodes = marks.nodes.map((mark, at) => ({
      ...mark,
      value: search.nodes[at].domain ?? mark.value,
    }));
    return {
      figure: withSearchLooks(
        figureOf(encoding, places, { ...marks, nodes }),
        diagram,
        search,
        palette,
      ),
      legend: [
        ...groupEntries(selection, palette),
        ...searchLegend(search, palette),
        ...diagramLegend(encoding, marks),
      ],
    };
  }, [placed, colour, size, palette, selection, valuation, elimination, variables, node, failures]);
}
