import { host } from '../host/current';
import type { NoticesSlice } from '../notices/notices-slice';
import { reasonOf } from '../notices/reason';

/** Copies, and tells the user how that went. `what` reads as in "Copied the log." */
export async function copyText(state: NoticesSlice, what: string, text: string): Promise<void> {
  try {
    await host.window.copyText(text);
    state.notify('success', `Copied ${what}.`);
  } catch (error) {
    state.notify('error', `Could not copy ${what}: ${reasonOf(error)}`);
  }
}
