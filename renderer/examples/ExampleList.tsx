import { Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatOf } from '../../core/formats/formats';
import { runCommand } from '../commands/dispatch';
import { attempt } from '../notices/attempt';
import styles from './ExampleList.module.css';
import { EXAMPLES, openExample, type Example } from './examples';

async function openAndRun(example: Example): Promise<void> {
  await openExample(example);
  runCommand('run.start');
}

export function ExampleList({ layout }: { readonly layout: 'rows' | 'cards' }): ReactElement {
  return (
    <ul className={styles[layout]}>
      {EXAMPLES.map((example) => (
        <li key={example.file}>
          <button
            type="button"
            aria-label={example.title}
            title={`Open and run ${example.file}`}
            className={styles.example}
            onClick={() => attempt(() => openAndRun(example))}
          >
            <span className={styles.heading}>
              {example.title}
              <span className={styles.format}>{formatOf(example.file)}</span>
              <Play size={12} aria-hidden />
            </span>
            <span className={styles.description}>{example.description}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
