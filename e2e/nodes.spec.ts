import { statusBar, typeAtStart } from './editing-steps';
import { button, figure, open, runUntil, showTab } from './run/screen';
import { expect, test } from './support/test';

const GUESTS = ['ann', 'bob', 'cy', 'di', 'ed', 'flo', 'gus'];
const PAIRS = GUESTS.flatMap((guest, at) => GUESTS.slice(0, at).map((other) => [other, guest]));

/** Any two guests at one table cost 10. The best is 3 + 2 + 2 guests, so five such pairs. */
const SEATING = [
  '{"problem": {"name": "seating", "mustbe": "<1000"},',
  `"variables": {${GUESTS.map((guest) => `"${guest}": ["oak", "elm", "ash"]`).join(', ')}},`,
  '"functions": {',
  PAIRS.map(
    (pair) =>
      `"${pair.join('_')}": {"scope": ${JSON.stringify(pair)}, "costs": [10,0,0,0,10,0,0,0,10]}`,
  ).join(',\n'),
  '}}',
].join('\n');
const SWEEP = 13;
const FIRST_FUNCTION_LINE = 4;

test('replays a run, and follows its nodes to the inspector, the graph and the source', async ({
  app,
}) => {
  const page = await open(app, 'seating.cfn', SEATING);
  const inspector = page.getByRole('region', { name: 'Inspector' });
  const heading = inspector.getByRole('heading');
  const grid = inspector.getByRole('grid', { name: 'Domains at the node' });
  const slider = page.getByRole('slider', { name: 'Moment' });
  const totals = page.getByRole('group', { name: 'Failures in all' });
  const legend = page
    .getByRole('tabpanel', { name: 'Graph' })
    .getByRole('list', { name: 'Legend' });
  await runUntil(page, 'Optimal · best 50');
  const nodes = await figure(page, 'Nodes');

  await test.step('a solution in the plot lands on its node', async () => {
    await page.getByRole('radiogroup', { name: 'Plot over' }).getByLabel('Nodes').check();
    const plot = page.locator('.u-over');
    const reading = page.getByRole('tabpanel', { name: 'Progress' }).getByLabel('Legend');
    const box = await plot.boundingBox();
    // Sweeps the plot from the left, more finely than the reach of a marker.
    const rows = Math.ceil(box.height / SWEEP);
    for (let at = 0; !(await reading.innerText()).includes('solution'); at++) {
      const left = SWEEP * (0.5 + Math.floor(at / rows));
      expect(left).toBeLessThan(box.width);
      await page.mouse.move(box.x + left, box.y + 1 + SWEEP * (at % rows));
    }
    await page.mouse.down();
    await page.mouse.up();
    await expect(page.getByRole('tab', { name: 'Search tree', selected: true })).toBeVisible();
    await expect(heading).toHaveText(/^Node \d+ .* solution \d$/);
    await expect(inspector.getByRole('grid', { name: 'Values of solution' })).toContainText(
      /ann = (oak|elm|ash)/,
    );
  });

  await test.step('the path leads to an ancestor, and the grid shows its step', async () => {
    await inspector.getByRole('tab', { name: 'Path' }).click();
    const path = inspector.getByRole('grid', { name: 'Path' });
    for (const key of ['Home', 'ArrowDown', 'Enter']) await path.press(key);
    await expect(heading).toHaveText(/^Node 1 \w+ = \w+ choice$/);
    const [, , guest, , table] = (await heading.innerText()).split(' ');
    await inspector.getByLabel('Changed only').check();
    await expect(grid.getByRole('row')).toHaveCount(1);
    await expect(grid.getByLabel(`${guest} = ${table}: assigned`)).toBeVisible();
    await expect(grid.getByLabel('removed by this step')).toHaveCount(2);
    await inspector.getByLabel('Changed only').uncheck();
    await expect(grid.getByLabel(`${table}: possible, unary cost +10`).first()).toBeVisible();
  });

  await test.step('the failures and the bounds follow the slider', async () => {
    await page.getByRole('radio', { name: 'Failures' }).check();
    await expect(totals).toContainText(`in ${nodes + 1} nodes`);
    await slider.press('Home');
    await expect(page.getByText('The search has not failed in 1 node.')).toBeVisible();
    await expect(page.getByRole('img', { name: 'with the moment of the replay' })).toBeVisible();
    await button(page, 'Play the replay').click();
    await expect(totals).toBeVisible();
    await button(page, 'Hold the replay').click();
    await button(page, 'End').click();
    await expect(totals).toContainText(`in ${nodes + 1} nodes`);
  });

  await test.step('a failure blames a function, on its line', async () => {
    await inspector.getByRole('tab', { name: 'Outcome' }).click();
    const blamed = inspector.getByTitle('Select this function');
    for (let node = nodes - 1; ; node--) {
      await button(page, 'One node back').click();
      await expect(heading).toContainText(`Node ${node} `);
      await expect(inspector.getByText(/^(Replayed:|The replay (fails|does))/)).toBeVisible();
      if (await blamed.isVisible()) break;
    }
    const name = await blamed.innerText();
    await showTab(page, 'Graph');
    await expect(legend).toContainText(/at node \d+.*blamed by the search/);
    await blamed.click();
    await expect(heading).toContainText(`Function ${name}`);
    const line = FIRST_FUNCTION_LINE + PAIRS.findIndex((pair) => pair.join('_') === name);
    await button(page, `Ln ${line}`).click();
    await expect(statusBar(page)).toContainText(`Ln ${line},`);
    await button(page, 'Back to the node').click();
    await expect(heading).toContainText('pruned by bound');
    await button(page, 'Colour by failures').click();
    await expect(legend).toContainText(/0 to [1-9]\d* failures on a variable/);
  });

  await test.step('a bar selects its variable, and the plot of depths picks a node', async () => {
    await showTab(page, 'Search tree');
    await page.getByRole('grid', { name: 'Failures by variable' }).getByRole('row').first().click();
    await expect(heading).toContainText('Variable');
    await page.getByRole('radio', { name: 'Depth' }).check();
    await page.getByRole('img', { name: 'Depth over' }).click({ position: { x: 2, y: 2 } });
    await expect(heading).toHaveText('Node 0 root choice');
  });

  await typeAtStart(page, ' ');
  await button(page, 'One node back').click();
  await expect(inspector).toContainText('The text has changed since this run');
  await expect(grid).toBeHidden();
});
