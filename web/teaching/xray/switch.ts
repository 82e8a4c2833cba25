import { computed } from 'nanostores';
import { stored } from '../../shared/browser/stored.ts';
import { isLogDetailed } from '../../shared/relay/request-log.ts';

/** Each tab has its own switch, so the X-ray can be on in one tab while a lesson is open in another. */
const position = stored('xray', 'sessionStorage');

export const isXrayOn = computed(position, (text) => text === 'on');

export const switchXray = (isOn: boolean) => position.set(isOn ? 'on' : 'off');

isXrayOn.subscribe((isOn) => isLogDetailed.set(isOn));
