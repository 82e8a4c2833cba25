import { useStore } from '@nanostores/react';
import { computed } from 'nanostores';
import { stored } from '../browser/stored.ts';

export type Language = 'en' | 'cy';

/** A text in both languages. The server's texts are fetched like this, so switching needs no request. */
export type Bilingual<Text = string> = Readonly<Record<Language, Text>>;

const choice = stored('language');

export const language = computed(
  choice,
  (chosen): Language => (/^cy\b/.test(chosen ?? navigator.language) ? 'cy' : 'en'),
);

language.subscribe((current) => {
  document.documentElement.lang = current;
});

export const chooseLanguage = (chosen: Language) => choice.set(chosen);

export const useLanguage = () => useStore(language);

/**
 * Makes a hook that gives a folder's texts in the chosen language. The Welsh must have the same keys as the
 * English, and take the same arguments.
 */
export function defineMessages<Messages>(messages: { en: Messages; cy: NoInfer<Messages> }) {
  return function useMessages(): Messages {
    return messages[useLanguage()];
  };
}
