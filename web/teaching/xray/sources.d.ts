/** Written during the build, by scripts/xray-sources.js. */
declare module 'virtual:xray-sources' {
  /** Each fragment and operation as it is written in the source, by name. */
  export const written: Record<string, { file: string; line: number; text: string }>;
  /** Each operation as the server runs it, by hash. */
  export const persisted: Record<string, string>;
}
