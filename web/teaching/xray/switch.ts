import { signal } from '../../shared/ui/signal.ts';

const KEY = 'pentref.xray';

function remembered() {
  try {
    return sessionStorage.getItem(KEY) === 'on';
  } catch {
    // Some browsers forbid storage.
    return false;
  }
}

/** Each tab has its own switch, so that a lesson in one is left alone by the X-ray in another. */
export const isXrayOn = signal(remembered());

isXrayOn.subscribe(() => {
  try {
    sessionStorage.setItem(KEY, isXrayOn.get() ? 'on' : 'off');
  } catch {
    // The choice then lasts until a reload.
  }
});
