import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const DOWNLOAD_MILLISECONDS = 300_000;

/** Resolves to the binary's path, which the package downloads on first use. */
const ASK_THE_PACKAGE = "console.log(require('electron'))";

/**
 * The Electron binary of the package at `root`, or null. It is asked for in a process of its own,
 * to keep the stack trace of a failed download off the terminal.
 */
export function findElectron(root: string, onDownload?: () => void): string | null {
  const folder = electronPackage(root);
  if (folder === null) return null;
  const downloaded = existsSync(path.join(folder, 'path.txt'));
  if (!downloaded && !process.env.ELECTRON_OVERRIDE_DIST_PATH) onDownload?.();

  const { status, stdout } = spawnSync(process.execPath, ['--eval', ASK_THE_PACKAGE], {
    cwd: root,
    encoding: 'utf8',
    timeout: DOWNLOAD_MILLISECONDS,
  });
  const binary = status === 0 ? stdout.trim().split('\n').at(-1) : undefined;
  return binary !== undefined && existsSync(binary) ? binary : null;
}

function electronPackage(root: string): string | null {
  try {
    return path.dirname(createRequire(path.join(root, 'package.json')).resolve('electron'));
  } catch {
    return null;
  }
}

export function hasDisplay(platform = process.platform, env = process.env): boolean {
  if (platform === 'darwin' || platform === 'win32') return true;
  return Boolean(env.DISPLAY) || Boolean(env.WAYLAND_DISPLAY);
}

/** Chromium refuses to start its sandbox as root. */
export function sandboxFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

/** Editors built on Electron set a variable in their terminals that would turn ours into Node. */
export function electronEnvironment(): Record<string, string> {
  const variables = Object.entries(process.env).flatMap(([name, value]) =>
    value === undefined || name === 'ELECTRON_RUN_AS_NODE' ? [] : [[name, value] as const],
  );
  return Object.fromEntries(variables);
}
