import { chooseLanguage, useLanguage } from './language.ts';

const NAMES = { en: 'English', cy: 'Cymraeg' };

/** Offers the other language, in that language. */
export function LanguageSwitch() {
  const other = useLanguage() === 'en' ? 'cy' : 'en';
  return (
    <button type="button" className="button quiet" lang={other} onClick={() => chooseLanguage(other)}>
      {NAMES[other]}
    </button>
  );
}
