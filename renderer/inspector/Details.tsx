import type { ReactElement } from 'react';
import { FunctionDetails } from './FunctionDetails';
import { ModelSummary } from './ModelSummary';
import { Hint, Pane, type PaneView } from './Panes';
import { PartRows } from './PartRows';
import type { PartList } from './reports/part-list';
import { UnaryBars } from './UnaryBars';
import type { Shown } from './use-inspection';

interface DetailsProps {
  readonly shown: Shown;
  readonly onSlice: (fixed: readonly number[]) => void;
}

/** The two panes for each kind of report. */
export function Details({ shown, onSlice }: DetailsProps): ReactElement {
  const { report, units, solution } = shown;
  const key = 'index' in report ? report.index : 0;
  const listView = (label: string, list: PartList): PaneView => ({
    label,
    count: list.indices.length,
    content: <PartRows key={key} label={label} list={list} shown={shown} />,
  });

  switch (report.kind) {
    case 'model': {
      const breakdown = report.breakdown ? (
        <PartRows label="Breakdown" list={report.breakdown} shown={shown} />
      ) : (
        <Hint>
          Run the model to see where a solution’s total comes from. To inspect a variable or a
          function, pick it in the picture or the text.
        </Hint>
      );
      return (
        <>
          <Pane
            label="Overview"
            views={[{ label: 'Summary', content: <ModelSummary report={report} units={units} /> }]}
          />
          <Pane label="Related" views={[{ label: 'Breakdown', content: breakdown }]} />
        </>
      );
    }
    case 'variable': {
      const bars = (
        <UnaryBars key={key} unary={report.unary} chosen={solution?.values[key]} units={units} />
      );
      return (
        <>
          <Pane label="Costs" views={[{ label: 'Values and unary costs', content: bars }]} />
          <Pane
            label="Related"
            views={[
              listView('Functions', report.functions),
              listView('Neighbours', report.neighbours),
            ]}
          />
        </>
      );
    }
    case 'function':
      return <FunctionDetails report={report} shown={shown} onSlice={onSlice} />;
    case 'group':
      return (
        <>
          <Pane label="Members" views={[listView('Functions', report.functions)]} />
          <Pane label="Related" views={[listView('Variables', report.variables)]} />
        </>
      );
    case 'cluster':
      return (
        <>
          <Pane
            label="Variables"
            views={[listView('Proper', report.proper), listView('Separator', report.separator)]}
          />
          <Pane label="Related" views={[listView('Functions', report.functions)]} />
        </>
      );
  }
}
