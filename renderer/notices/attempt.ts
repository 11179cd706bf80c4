import { useStore } from '../store/store';
import { reasonOf } from './reason';

/** Starts something that the user asked for, and shows them why if it fails. */
export function attempt(action: () => unknown): void {
  new Promise((resolve) => resolve(action())).catch(showFailure);
}

export function showFailure(error: unknown): void {
  useStore.getState().notify('error', reasonOf(error));
}
