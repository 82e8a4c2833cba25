import { useStore } from '@nanostores/react';
import { defineMessages } from '../../shared/language/language.ts';
import { isXrayOn, switchXray } from './switch.ts';
import './switch.css';

// These are not in messages.ts, because that is loaded only with the rest of the X-ray.
const useMessages = defineMessages({
  en: { xray: 'X-ray', hint: 'See the fragments, queries and records behind this screen' },
  cy: { xray: 'Pelydr-X', hint: 'Gweld y darnau, yr ymholiadau a’r cofnodion y tu ôl i’r sgrin hon' },
});

export function XraySwitch() {
  const t = useMessages();
  const isOn = useStore(isXrayOn);
  return (
    <button
      type="button"
      role="switch"
      className="button quiet xray-switch"
      aria-checked={isOn}
      title={t.hint}
      onClick={() => switchXray(!isOn)}
    >
      {t.xray}
    </button>
  );
}
