import { expect, test } from 'vitest';
import { formatKeys, matchesKeys } from './keys';

function press(key: string, code: string, held = {}) {
  return { key, code, ctrlKey: false, metaKey: false, shiftKey: false, altKey: false, ...held };
}

test('CmdOrCtrl is Command on a Mac and Control elsewhere', () => {
  const control = press('s', 'KeyS', { ctrlKey: true });
  expect(matchesKeys('CmdOrCtrl+S', control, false)).toBe(true);
  expect(matchesKeys('CmdOrCtrl+S', control, true)).toBe(false);
  expect(matchesKeys('CmdOrCtrl+S', press('s', 'KeyS', { metaKey: true }), true)).toBe(true);
});

test('a further modifier makes another combination', () => {
  const shifted = press('S', 'KeyS', { ctrlKey: true, shiftKey: true });
  expect(matchesKeys('CmdOrCtrl+S', shifted, false)).toBe(false);
  expect(matchesKeys('CmdOrCtrl+Shift+S', shifted, false)).toBe(true);
});

test('letters follow a French layout, and their place on a Russian one', () => {
  expect(matchesKeys('Ctrl+Z', press('z', 'KeyW', { ctrlKey: true }), false)).toBe(true);
  expect(matchesKeys('Ctrl+W', press('z', 'KeyW', { ctrlKey: true }), false)).toBe(false);
  expect(matchesKeys('Ctrl+1', press('&', 'Digit1', { ctrlKey: true }), false)).toBe(true);
  expect(matchesKeys('Ctrl+S', press('ы', 'KeyS', { ctrlKey: true }), false)).toBe(true);
});

test('keys are spelt as each platform spells them', () => {
  expect(formatKeys('CmdOrCtrl+Shift+P', false)).toBe('Ctrl+Shift+P');
  expect(formatKeys('CmdOrCtrl+Shift+P', true)).toBe('⇧⌘P');
});
