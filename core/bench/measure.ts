import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { errorCode } from '../node/file-error';

const SAMPLE_MILLISECONDS = 10;

export interface Measurement {
  /** On the wall clock, from the start of the process to its end. */
  readonly seconds: number;
  /** Null where there is no /proc, or if the process was gone before the first sample. */
  readonly peakBytes: number | null;
  /** Standard output and standard error. */
  readonly output: string;
}

export function measure(program: string, args: readonly string[]): Promise<Measurement> {
  return new Promise((resolve, reject) => {
    const start = performance.now();
    const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'] });
    let output = '';
    let peakBytes: number | null = null;
    const sampler = setInterval(() => {
      peakBytes = peakResidentBytes(child.pid) ?? peakBytes;
    }, SAMPLE_MILLISECONDS);

    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (output += text));
    }
    child.on('error', (error) => {
      clearInterval(sampler);
      reject(errorCode(error) === 'ENOENT' ? new Error(`${program} is not on PATH`) : error);
    });
    child.on('close', () => {
      clearInterval(sampler);
      resolve({ seconds: (performance.now() - start) / 1000, peakBytes, output });
    });
  });
}

/** Linux keeps the high-water mark, so sampling misses only growth after the last sample. */
function peakResidentBytes(pid: number | undefined): number | null {
  try {
    const match = /^VmHWM:\s*(\d+) kB/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
    return match && Number(match[1]) * 1024;
  } catch {
    return null;
  }
}
