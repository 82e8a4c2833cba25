export type Language = 'en' | 'cy';

/** One text in English and in Welsh. All the Welsh in this project is model-written. */
export type Translations = Record<Language, string>;
