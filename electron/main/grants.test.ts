import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../core/testing/temporary-folder';
import { Grants } from './grants';
import { Store } from './store';

async function setUp() {
  const at = temporaryFolder({ 'models/a.wcsp': '', 'models-2/b.wcsp': '', 'other.txt': '' });
  const load = () => Grants.load(new Store(at('state')));
  return { at, load, grants: await load() };
}

test('a file grants itself, and neither its neighbours nor its folder', async () => {
  const { at, grants } = await setUp();
  await grants.grant([at('models/a.wcsp')]);
  expect(await grants.check(at('models/a.wcsp'))).toBe(at('models/a.wcsp'));
  for (const name of ['models/b.wcsp', 'models', 'models/a.wcsp/x']) {
    await expect(grants.check(at(name))).rejects.toThrow(`${at(name)}: it was not opened`);
  }
});

test('a folder grants what lies in it, whether or not it exists yet', async () => {
  const { at, grants } = await setUp();
  await grants.grant([at('models')]);
  for (const name of ['models/a.wcsp', 'models/new/b.cfn', 'models/..dots']) {
    expect(await grants.check(at(name))).toBe(at(name));
  }
  const outside = [at('models-2/b.wcsp'), [at('models'), '..', 'other.txt'].join(path.sep), ''];
  for (const file of outside) await expect(grants.check(file)).rejects.toThrow('not opened');
});

test('a link in a folder is followed only if it stays in the folder', async () => {
  const { at, grants } = await setUp();
  symlinkSync(at('models/a.wcsp'), at('models/inside'));
  symlinkSync(at('other.txt'), at('models/outside'));
  symlinkSync(at('missing.txt'), at('models/dangling'));
  symlinkSync(at('models-2'), at('models/elsewhere'));
  await grants.grant([at('models')]);
  expect(await grants.check(at('models/inside'))).toBe(at('models/inside'));
  for (const name of ['outside', 'dangling', 'elsewhere/new.cfn']) {
    await expect(grants.check(at(`models/${name}`))).rejects.toThrow('links out of the folder');
  }
});

test('recent files are listed once, newest first, and only if granted', async () => {
  const { at, grants, load } = await setUp();
  await grants.grant([at('models')]);
  for (const name of ['a', 'b', 'a']) await grants.addRecent(at(`models/${name}`));
  await expect(grants.addRecent(at('other.txt'))).rejects.toThrow('not opened');
  expect((await load()).recent.map(({ name }) => name)).toEqual(['a', 'b']);
});

test('a grant outlives a restart and the clearing of recent files', async () => {
  const { at, grants, load } = await setUp();
  await grants.grant([at('other.txt')]);
  await grants.addRecent(at('other.txt'));
  await grants.clearRecent();
  const restarted = await load();
  expect(restarted.recent).toEqual([]);
  expect(await restarted.check(at('other.txt'))).toBe(at('other.txt'));
});
