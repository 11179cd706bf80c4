import { expect, test } from 'vitest';
import { temporaryFolder } from '../../testing/temporary-folder';
import { findElectron, hasDisplay } from './find-electron';

const withPackage = (code: string) => temporaryFolder({ 'node_modules/electron/index.js': code });

test('finds the binary that the package names, after its chatter', () => {
  const at = withPackage("console.log('Downloading…'); module.exports = __filename;");
  expect(findElectron(at())).toBe(at('node_modules/electron/index.js'));
});

test.each(["throw new Error('offline');", "module.exports = __dirname + '/missing';"])(
  'finds none if the package says %s',
  (code) => expect(findElectron(withPackage(code)())).toBeNull(),
);

test('needs X11 or Wayland on Linux alone', () => {
  expect(hasDisplay('linux', { DISPLAY: '' })).toBe(false);
  expect(hasDisplay('linux', { DISPLAY: ':0' })).toBe(true);
  expect(hasDisplay('linux', { WAYLAND_DISPLAY: 'wayland-0' })).toBe(true);
  expect(hasDisplay('darwin', {})).toBe(true);
});
