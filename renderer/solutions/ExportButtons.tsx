import { ChevronDown, Download } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import type { SolutionFormat } from '../../core/formats/solutions/write';
import { Button } from '../controls/Button';
import { Menu, type MenuAction } from '../controls/Menu';
import { attempt } from '../notices/attempt';
import { useStore } from '../store/store';
import { editChosenSolution } from '../what-if/what-if-actions';
import { copySolution, exportSolutions, type ExportScope } from './export-solutions';
import styles from './Solutions.module.css';

function exportItem(label: string, scope: ExportScope, format: SolutionFormat): MenuAction {
  return { label, onSelect: () => void exportSolutions(useStore.getState(), scope, format) };
}

function copyItem(label: string, style: 'indices' | 'names'): MenuAction {
  return { label, onSelect: () => void copySolution(useStore.getState(), style) };
}

const EXPORT_CHOSEN = exportItem('Export as .sol…', 'chosen', 'sol');

const ITEMS: readonly (MenuAction | 'separator')[] = [
  EXPORT_CHOSEN,
  exportItem('Export as JSON…', 'chosen', 'json'),
  exportItem('Export as CSV…', 'chosen', 'csv'),
  'separator',
  exportItem('Export all as .sol…', 'all', 'sol'),
  exportItem('Export all as JSON…', 'all', 'json'),
  exportItem('Export all as CSV…', 'all', 'csv'),
  'separator',
  copyItem('Copy value indices', 'indices'),
  copyItem('Copy names and values', 'names'),
  'separator',
  { label: 'Edit a copy', onSelect: () => attempt(() => editChosenSolution(useStore.getState())) },
];

export const ExportButtons = memo(function ExportButtons(): ReactElement {
  return (
    <div className={styles.export}>
      <Button icon={Download} onClick={EXPORT_CHOSEN.onSelect}>
        Export solution
      </Button>
      <Menu
        align="end"
        items={ITEMS}
        trigger={<Button icon={ChevronDown} aria-label="More ways to export or copy" />}
      />
    </div>
  );
});
