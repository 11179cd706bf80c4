import type { KeyboardEvent } from 'react';
import { indexAfterKey } from './list-keys';

/** For a tab list's `onKeyDown`: the arrow keys focus and select its tabs. */
export function moveBetweenTabs(
  event: KeyboardEvent<HTMLElement>,
  select: (index: number) => void,
): void {
  const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>('[role=tab]')];
  const index = tabs.findIndex((tab) => tab === event.target);
  const next = indexAfterKey(event.key, index, tabs.length, 'horizontal');
  if (index < 0 || next === undefined) return;
  event.preventDefault();
  tabs[next].focus();
  select(next);
}
