import { expect, test } from 'vitest';
import { readModel } from '../formats/read';
import { endlessWcsp } from '../testing/model-texts';
import { inquire } from './inquiry';
import { describeAnswer } from './inquiry-text';

test('a stopped inquiry keeps its smallest set, and says that it may not be minimal', async () => {
  const { network } = (await readModel('m.wcsp', new TextEncoder().encode(endlessWcsp()))).model;
  // The restrictions clash at once. Without one of them, what is left is too hard to settle.
  const options = { upperBound: '1', restrictions: ',0=0,0=1', timeLimit: null };
  let hasSet = false;
  const answer = await inquire(network, options, {
    onProgress: ({ finding }) => (hasSet = finding.status === 'explained'),
    shouldStop: () => hasSet,
  });
  expect(answer).toMatchObject({
    interruption: 'stopped',
    finding: { minimal: false, restrictions: [{ value: 0 }, { value: 1 }] },
  });
  expect(describeAnswer(answer, network.units, 'what-if').caveat).toContain('may not be minimal');
});
