import { Command as Search } from 'cmdk';
import { useMemo, useRef, useState, type ReactElement } from 'react';
import field from '../controls/Field.module.css';
import menu from '../controls/Menu.module.css';
import { useStore } from '../store/store';
import { graphs } from './current-graphs';
import type { Subject } from './graph-service';
import styles from './GraphView.module.css';
import type { Match } from './model/names';
import { useGraphActions } from './use-graph-actions';
import { useLatest } from './use-latest';

export function GraphSearch({ id, version }: Subject): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState('');
  const question = useMemo(() => {
    if (query.trim() === '') return null;
    return async () => ({
      query,
      matches: await graphs.askHeld((service) => service.find({ id, version }, query)),
    });
  }, [id, version, query]);
  const answer = useLatest(question);
  const matches = answer?.query === query ? answer.matches : null;
  useGraphActions({ find: () => input.current?.focus() });

  function choose({ part }: Match): void {
    useStore.getState().select(part, { version });
    setQuery('');
  }

  return (
    <Search label="Find a variable or function" shouldFilter={false} loop className={styles.search}>
      <Search.Input
        ref={input}
        className={field.field}
        placeholder="Find by name"
        value={query}
        onValueChange={setQuery}
        onBlur={() => setQuery('')}
        onKeyDown={({ key }) => key === 'Escape' && setQuery('')}
      />
      <Search.List
        className={menu.menu}
        hidden={!matches}
        onMouseDown={(event) => event.preventDefault()}
      >
        {matches?.length === 0 && <p className={menu.item}>No name holds this text.</p>}
        {matches?.map((match) => {
          const key = `${match.part.kind} ${match.part.index}`;
          return (
            <Search.Item key={key} value={key} className={menu.item} onSelect={() => choose(match)}>
              <span className={styles.name}>{match.name}</span>
              <span className={menu.hint}>{match.part.kind}</span>
            </Search.Item>
          );
        })}
      </Search.List>
    </Search>
  );
}
