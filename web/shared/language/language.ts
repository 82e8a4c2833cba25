import { signal, useSignal } from '../ui/signal.ts';

export type Language = 'en' | 'cy';

/** Something that the server has said in both languages, so that switching needs no request. */
export type Bilingual<Text = string> = Readonly<Record<Language, Text>>;

const KEY = 'pentref.language';

function remembered() {
  try {
    return localStorage.getItem(KEY);
  } catch {
    // Some browsers forbid storage.
    return null;
  }
}

export const language = signal<Language>(/^cy\b/.test(remembered() ?? navigator.language) ? 'cy' : 'en');

document.documentElement.lang = language.get();

export function chooseLanguage(chosen: Language) {
  document.documentElement.lang = chosen;
  language.set(chosen);
  try {
    localStorage.setItem(KEY, chosen);
  } catch {
    // The choice then lasts as long as the tab.
  }
}

export const useLanguage = () => useSignal(language);

/** A feature's words. The Welsh must have the same keys as the English, and take the same arguments. */
export function defineMessages<Messages>(messages: {
  en: Messages;
  cy: NoInfer<Messages>;
}): Bilingual<Messages> {
  return messages;
}

export function useMessages<Messages>(messages: Bilingual<Messages>): Messages {
  return messages[useLanguage()];
}
