import { useStore } from '../store/store';
import { reasonOf } from './reason';

/** Starts something that the user asked for, and shows them why if it fails. */
export function attempt(action: () => unknown): void {
  new Promise((resolve) => resolve(action())).catch((error: unknown) =>
    useStore.getState().notify('error', reasonOf(error)),
  );
}
