/**
 * Times the built app with the search tree open: a recorded run against the command line, typing
 * while solving against idle, and panning and zooming a tree of 5 million nodes, or of `argv[2]`.
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { _electron } from '@playwright/test';

const ROOT = path.resolve(import.meta.dirname, '../..');
const NODES = Number(process.argv[2] ?? 5_000_000);
const BACKTRACKS = Math.round(NODES / 5);

/** More pigeons than holes, at a cost for each shared hole: cheap nodes, and no end to them. */
function pigeons(holes) {
  const shared = Array.from({ length: holes }, (_, hole) => `${hole} ${hole} 1\n`).join('');
  const pairs = [];
  for (let a = 0; a <= holes; a++) {
    for (let b = 0; b < a; b++) pairs.push(`2 ${b} ${a} 0 ${holes}\n${shared}`);
  }
  const sizes = `${holes} `.repeat(holes + 1);
  return `pigeons ${holes + 1} ${holes} ${pairs.length} 1000\n${sizes}\n${pairs.join('')}`;
}

/** Runs in the page. Each frame zooms or pans: all the way in and out again, twice. */
async function roam(canvas) {
  const { PerformanceObserver, requestAnimationFrame, WheelEvent } = globalThis;
  const frames = 240;
  const tasks = [];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });
  const { x, y, width, height } = canvas.getBoundingClientRect();
  const start = performance.now();
  for (let frame = 0; frame < frames; frame++) {
    const way = frame % 120 < 60 ? -1 : 1;
    const delta = frame % 2 === 0 ? { deltaY: 100 * way } : { deltaX: 30 * way };
    const place = { clientX: x + width / 2, clientY: y + height / 2 };
    canvas.dispatchEvent(new WheelEvent('wheel', { ...place, ...delta }));
    await new Promise(requestAnimationFrame);
  }
  const rate = (1000 * frames) / (performance.now() - start);
  const longest = Math.max(0, ...[...tasks, ...observer.takeRecords()].map((t) => t.duration));
  observer.disconnect();
  return `${rate.toFixed(0)} frames a second, longest task ${longest || 'under 50'} ms`;
}

/** The median time from a key to the end of the frame that shows it, in milliseconds. */
async function typing(page) {
  await page.locator('.monaco-editor .view-lines').click();
  await page.keyboard.press('ControlOrMeta+End');
  const times = await page.evaluateHandle(() => {
    const all = [];
    const note = ({ timeStamp }) =>
      globalThis.requestAnimationFrame(() =>
        setTimeout(() => all.push(performance.now() - timeStamp)),
      );
    globalThis.addEventListener('keydown', note, { capture: true });
    return all;
  });
  await page.keyboard.type(' '.repeat(50), { delay: 47 });
  const sorted = (await times.jsonValue()).sort((a, b) => a - b);
  return sorted[sorted.length >> 1];
}

async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

function compare(what, measured, base, unit) {
  const ratio = (measured / base).toFixed(2);
  console.log(`${what}: ${measured.toFixed(1)} against ${base.toFixed(1)} ${unit}, ${ratio} times`);
}

async function measure(page, file) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const option = (label) => page.getByLabel(label, { exact: true });
  const tree = page.getByRole('application', { name: 'Tree' });
  const size = page.getByText(/nodes below the root/);
  const nodes = async () => Number((await size.innerText()).replace(/\D/g, ''));
  page.setDefaultTimeout(120_000);
  await page.getByRole('tab', { name: 'Search tree' }).click();
  await page.keyboard.press('ControlOrMeta+Shift+D');
  await option('Backtrack limit').fill(String(BACKTRACKS));
  const folded = page.getByRole('form').locator('details:not([open]) > summary');
  while ((await folded.count()) > 0) await folded.first().click();
  await option('Local consistency').selectOption('0');

  const command = [path.join(ROOT, 'dist/cli/minplus.cjs'), file, '-k=0', `-bt=${BACKTRACKS}`];
  const alone = await seconds(() => {
    const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
    if (!stdout.includes('backtracks')) throw new Error(`the command line failed: ${stderr}`);
  });
  const recorded = await seconds(async () => {
    await button('Run').click();
    await page.getByRole('status', { name: 'Run status' }).evaluate(async (status) => {
      while (!/Feasible|Stopped/.test(status.textContent)) {
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    });
  });
  compare('A run in the app, against the command line', recorded, alone, 's');

  const idle = await typing(page);
  await option('Backtrack limit').fill('');
  await button('Run').click();
  await tree.waitFor();
  compare('Typing while solving, against idle', await typing(page), idle, 'ms');

  await page.keyboard.press('ControlOrMeta+Shift+B');
  while ((await nodes()) < NODES) await page.waitForTimeout(200);
  console.log(`From ${await nodes()} nodes, growing: ${await tree.evaluate(roam)}`);
  await button('Stop').click();
  await page.waitForTimeout(500);
  console.log(`${await nodes()} nodes, stopped: ${await tree.evaluate(roam)}`);
}

const folder = mkdtempSync(path.join(tmpdir(), 'minplus-bench-'));
const file = path.join(folder, 'pigeons.wcsp');
writeFileSync(file, pigeons(13));
const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
const app = await _electron.launch({
  executablePath: createRequire(import.meta.url)('electron'),
  args: [...sandbox, `--user-data-dir=${folder}`, ROOT, file],
});
try {
  await measure(await app.firstWindow(), file);
} finally {
  await app.close();
  rmSync(folder, { recursive: true });
}
