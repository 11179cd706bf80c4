import { ArrowDownUp, ChevronDown, Play, SlidersHorizontal } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { DECOMPOSITION_FORMATS } from '../../core/formats/decomposition/formats';
import { PATH_METHOD } from '../../core/graph/decomposition-options';
import { ORDERINGS } from '../../core/graph/orderings';
import { OPTION_TABLE } from '../../core/run/option-table';
import { Button } from '../controls/Button';
import type { Choice } from '../controls/choice';
import { IconButton } from '../controls/IconButton';
import { Menu } from '../controls/Menu';
import { Select } from '../controls/Select';
import { attempt } from '../notices/attempt';
import { OptionField } from '../run/OptionField';
import { isModified } from '../run/options-slice';
import { useStore, type AppState } from '../store/store';
import {
  chooseOrdering,
  chosenMethod,
  isShownCurrent,
  METHODS,
  setOptionByKey,
  solveAlongShown,
} from './cluster-actions';
import { canSolveAlongShown } from './decomposition-commands';
import styles from './Decomposition.module.css';
import { activeDecomposition } from './decomposition-slice';
import { chooseAndImport, exportDecomposition } from './files';

const FURTHER_OPTIONS = OPTION_TABLE.filter(
  ({ group, key }) =>
    group === 'Decomposition' && key !== 'ordering' && key !== 'decompositionMethod',
);

function act(action: (state: AppState) => unknown): void {
  attempt(() => action(useStore.getState()));
}

export function Toolbar(): ReactElement {
  const [showsOptions, showOptions] = useState(false);
  const changed = useStore(
    (state) => FURTHER_OPTIONS.filter((row) => isModified(state, row)).length,
  );
  return (
    <>
      <div role="group" aria-label="Decomposition tools" className={styles.toolbar}>
        <OrderSelect />
        <Button
          variant="ghost"
          icon={SlidersHorizontal}
          aria-label="Root, merging and splitting"
          title="Root, merging and splitting"
          aria-expanded={showsOptions}
          onClick={() => showOptions(!showsOptions)}
        >
          {changed > 0 && changed}
        </Button>
        <FileMenu />
        <SolveButtons />
      </div>
      {showsOptions && (
        <div role="form" aria-label="Decomposition options" className={styles.options}>
          {FURTHER_OPTIONS.map((row) => (
            <OptionField key={row.key} row={row} />
          ))}
        </div>
      )}
    </>
  );
}

type OrderChoice = number | 'narrowest' | 'imported' | 'import';

function OrderSelect(): ReactElement {
  const ordering = useStore((state) => state.runOptions.ordering);
  const { imported, shown } = useStore(activeDecomposition);
  const winner =
    useStore(isShownCurrent) && ordering === null && !imported ? shown?.heuristic : null;
  const isPath = useStore((state) => state.runOptions.decompositionMethod === PATH_METHOD);
  const options: Choice<OrderChoice>[] = [
    {
      value: 'narrowest',
      label: isPath
        ? 'Automatic: file order'
        : `Narrowest${winner ? `: ${winner}` : ' of several'}`,
    },
    ...ORDERINGS.map(({ value, name }) => ({ value, label: `${name} (-O=${value})` })),
    ...(imported ? [{ value: 'imported' as const, label: imported.name }] : []),
    { value: 'import', label: 'From a file…' },
  ];
  return (
    <Select<OrderChoice>
      aria-label="Order or file"
      className={styles.order}
      value={imported ? 'imported' : (ordering ?? 'narrowest')}
      options={options}
      onChange={(choice) => {
        if (choice === 'import') act(chooseAndImport);
        else if (choice !== 'imported') {
          act((state) => chooseOrdering(state, choice === 'narrowest' ? null : choice));
        }
      }}
    />
  );
}

function FileMenu(): ReactElement {
  const disabled = !useStore(isShownCurrent);
  return (
    <Menu
      trigger={<IconButton icon={ArrowDownUp} label="Import or export" />}
      items={[
        { label: 'Import…', hint: '.order .cov .dec .td', onSelect: () => act(chooseAndImport) },
        'separator',
        ...DECOMPOSITION_FORMATS.map((kind) => ({
          label: `Export: ${kind.name}…`,
          hint: `.${kind.id}`,
          disabled,
          onSelect: () => act((state) => exportDecomposition(state, kind)),
        })),
      ]}
    />
  );
}

function SolveButtons(): ReactElement {
  const disabled = !useStore(canSolveAlongShown);
  const method = useStore(chosenMethod);
  return (
    <div className={styles.solve}>
      <Button
        icon={Play}
        disabled={disabled}
        aria-label="Solve with this decomposition"
        title={`Solve with this decomposition, by ${method.name} (-B=${method.value})`}
        onClick={() => act(solveAlongShown)}
      >
        <span>
          Solve<span className={styles.whenWide}> with this decomposition</span>: {method.name}
        </span>
      </Button>
      <Menu
        align="end"
        trigger={
          <Button icon={ChevronDown} aria-label="Choose the method" title="Choose the method" />
        }
        items={METHODS.map(({ value, name }) => ({
          label: value === PATH_METHOD ? `${name}, on a path` : name,
          hint: `-B=${value}`,
          onSelect: () => act((state) => setOptionByKey(state, 'decompositionMethod', value)),
        }))}
      />
    </div>
  );
}
