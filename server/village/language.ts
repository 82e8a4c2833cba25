export const LANGUAGES = ['en', 'cy'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in English and in Welsh. All the Welsh in this project is model-written. */
export type Translations = Record<Language, string>;
