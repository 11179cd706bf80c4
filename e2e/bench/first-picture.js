/** Times the graph view in the built app: from choosing a file until its picture is seen, and can be used. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { _electron } from '@playwright/test';

const ROOT = path.resolve(import.meta.dirname, '../..');
const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 100_000];

/** A square grid, with a soft function between neighbours. */
function grid(count) {
  const side = Math.ceil(Math.sqrt(count));
  const functions = [];
  for (let from = 0; from < count; from++) {
    const ends = [...((from + 1) % side > 0 ? [from + 1] : []), from + side];
    for (const to of ends) if (to < count) functions.push(`2 ${from} ${to} 0 1\n0 0 1\n`);
  }
  return `grid ${count} 2 ${functions.length} 1000000\n${'2 '.repeat(count)}\n${functions.join('')}`;
}

/** Runs in the page. */
async function watch() {
  const { document, PerformanceObserver, requestAnimationFrame } = globalThis;
  const start = performance.now();
  let longestTask = 0;
  new PerformanceObserver((list) => {
    longestTask = Math.max(longestTask, ...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });
  async function secondsUntil(selector) {
    while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    return ((performance.now() - start) / 1000).toFixed(2);
  }
  const ready = '[role=application][aria-busy=false]';
  const seen = await secondsUntil(`${ready}, [data-painted=true]`);
  const usable = await secondsUntil(ready);
  await new Promise((resolve) => setTimeout(resolve, 1000));
  return { seen, usable, longestTask };
}

async function measure(variables, folder) {
  const file = path.join(folder, 'grid.wcsp');
  writeFileSync(file, grid(variables));
  const app = await _electron.launch({
    executablePath: createRequire(import.meta.url)('electron'),
    args: [
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      `--user-data-dir=${folder}`,
      ROOT,
    ],
  });
  try {
    const page = await app.firstWindow();
    await page.getByRole('button', { name: 'Run', exact: true }).waitFor();
    await app.evaluate(({ dialog }, chosen) => {
      dialog.showOpenDialog = () => Promise.resolve({ canceled: false, filePaths: [chosen] });
    }, file);
    await page.waitForTimeout(1000);
    const [result] = await Promise.all([
      page.evaluate(watch),
      page.keyboard.press('ControlOrMeta+O'),
    ]);
    return result;
  } finally {
    await app.close();
  }
}

for (const variables of SIZES) {
  const folder = mkdtempSync(path.join(tmpdir(), 'minplus-bench-'));
  const { seen, usable, longestTask } = await measure(variables, folder).finally(() =>
    rmSync(folder, { recursive: true }),
  );
  const task = longestTask > 0 ? `${longestTask} ms` : 'under 50 ms';
  console.log(
    `${variables} variables: seen in ${seen} s, usable in ${usable} s, longest task ${task}`,
  );
}
