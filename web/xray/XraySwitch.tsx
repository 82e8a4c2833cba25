import { defineWords, useWords } from '../language/language.ts';
import { useSignal } from '../ui/signal.ts';
import { isXrayOn } from './switch.ts';
import './switch.css';

// Not in words.ts, which is loaded only with the rest of the X-ray.
const words = defineWords({
  en: { xray: 'X-ray', hint: 'See the fragments, queries and records behind this screen' },
  cy: { xray: 'Pelydr-X', hint: 'Gweld y darnau, yr ymholiadau a’r cofnodion y tu ôl i’r sgrin hon' },
});

export function XraySwitch() {
  const t = useWords(words);
  const isOn = useSignal(isXrayOn);
  return (
    <button
      type="button"
      role="switch"
      className="button quiet xray-switch"
      aria-checked={isOn}
      title={t.hint}
      onClick={() => isXrayOn.set(!isOn)}
    >
      {t.xray}
    </button>
  );
}
