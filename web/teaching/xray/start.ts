import { toast } from '../../shared/ui/toast.ts';
import { isXrayOn, switchXray } from './switch.ts';

const FAILED = {
  en: 'The X-ray could not be loaded. Reload the page, and try again.',
  cy: 'Doedd dim modd llwytho’r pelydr-X. Ail-lwythwch y dudalen, a rhowch gynnig arall arni.',
};

/** Loads the X-ray when it is first switched on. It inspects the React app in `container`. */
export function loadXrayOnDemand(container: HTMLElement) {
  async function load(takesFocus: boolean) {
    if (!isXrayOn.get()) return;
    try {
      (await import('./mount.tsx')).mountXray(container, takesFocus);
    } catch {
      switchXray(false);
      toast.set({ text: FAILED, isProblem: true });
    }
  }
  isXrayOn.listen(() => load(true));
  void load(false);
}
