import { electronPath, hasChromium } from './machine';

/** Says what the tests run on, and which of them this machine cannot run. */
export default function announce() {
  if (!electronPath() && !hasChromium()) {
    throw new Error('Found neither Electron nor Chromium. Name one in MINPLUS_TEST_CHROMIUM.');
  }
  console.log(
    electronPath()
      ? `Testing on Electron (${electronPath()}).`
      : 'Testing on the browser host, for want of an Electron binary or a display.\n' +
          'The tests tagged @electron need Electron, and are listed as skipped.',
  );
  if (!hasChromium()) console.log('The tests tagged @browser need Chromium, and are skipped.');
}
