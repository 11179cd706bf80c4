import type { ReactElement } from 'react';
import { Select } from '../controls/Select';
import { CostRows } from './CostRows';
import { HeatMap } from './HeatMap';
import styles from './Inspector.module.css';
import { Pane, type PaneView } from './Panes';
import { PartRows } from './PartRows';
import type { FunctionReport, NamedTuple } from './reports/function-report';
import type { TableSlice } from './reports/table-slice';
import { UnaryBars } from './UnaryBars';
import type { Shown } from './use-inspection';

interface FunctionDetailsProps {
  readonly report: FunctionReport;
  readonly shown: Shown;
  readonly onSlice: (fixed: readonly number[]) => void;
}

export function FunctionDetails(props: FunctionDetailsProps): ReactElement {
  const { report, shown } = props;
  const { index, unary, slice, chosen, span, scope } = report;
  const { units } = shown;

  function tupleView(label: string, tuples: readonly NamedTuple[]): PaneView {
    const isChosen = (row: NamedTuple): boolean =>
      row.tuple !== null && row.label === chosen?.label;
    // The solution's tuple is always there to compare with, at the end if it is not among these.
    const rows = chosen && !tuples.some(isChosen) ? [...tuples, chosen] : tuples;
    const content = (
      <CostRows
        key={index}
        label={`${label} tuples`}
        rows={rows}
        chosen={rows.findIndex(isChosen)}
        span={span}
        units={units}
      />
    );
    return { label, content };
  }

  const [best, worst] =
    units.direction === 'maximise' ? ['Highest', 'Lowest'] : ['Cheapest', 'Dearest'];
  const table = unary ? (
    <UnaryBars key={index} unary={unary} chosen={chosen?.tuple?.[0]} units={units} />
  ) : (
    slice && <Slice {...props} slice={slice} />
  );
  const tuples = [tupleView(best, report.cheapest), tupleView(worst, report.dearest)];
  const scopeView = {
    label: 'Scope',
    count: scope.indices.length,
    content: <PartRows key={index} label="Scope" list={scope} shown={shown} />,
  };
  return (
    <>
      <Pane label="Costs" views={table ? [{ label: 'Table', content: table }] : tuples} />
      <Pane label="Related" views={table ? [scopeView, ...tuples] : [scopeView]} />
    </>
  );
}

function Slice({
  report,
  shown,
  slice,
  onSlice,
}: FunctionDetailsProps & { readonly slice: TableSlice }): ReactElement {
  const fixed = slice.fixed.map(({ value }) => value);
  const tuple = report.chosen?.tuple;
  const isInSlice = tuple && fixed.every((value, at) => value === tuple[at]);
  const chosen = isInSlice ? { row: tuple[fixed.length], column: tuple[fixed.length + 1] } : null;
  return (
    <>
      {fixed.length > 0 && (
        <div className={styles.fixed}>
          {slice.fixed.map(({ name, values, value }, at) => (
            <Select
              key={name}
              aria-label={`Value of ${name}`}
              value={value}
              options={values.map((label, index) => ({
                value: index,
                label: `${name} = ${label}`,
              }))}
              onChange={(next) => onSlice(fixed.with(at, next))}
            />
          ))}
        </div>
      )}
      <HeatMap slice={slice} span={report.span} units={shown.units} chosen={chosen} />
    </>
  );
}
