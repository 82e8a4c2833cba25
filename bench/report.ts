export const whole = (number: number) => Math.round(number).toLocaleString('en');

const figure = (number: number) => (number >= 100 ? whole(number) : number.toFixed(2));

/** Prints Markdown tables as the figures come, and keeps the targets for the end. */
export class Report {
  readonly #targets: string[][] = [];
  #missed = 0;

  table(title: string, headings: string[]): void {
    console.log(`\n${title}:\n`);
    this.row(headings);
    this.row(headings.map((_, i) => (i === 0 ? '---' : '---:')));
  }

  row(cells: string[]): void {
    console.log(`| ${cells.join(' | ')} |`);
  }

  atLeast(what: string, measured: number, target: number): void {
    this.#target(what, measured, `at least ${target}`, measured >= target);
  }

  atMost(what: string, measured: number, target: number): void {
    this.#target(what, measured, `at most ${target}`, measured <= target);
  }

  /** Returns whether every target was met. */
  finish(): boolean {
    this.table('Targets', ['what', 'measured', 'target', '']);
    for (const target of this.#targets) this.row(target);
    return this.#missed === 0;
  }

  #target(what: string, measured: number, target: string, isMet: boolean): void {
    this.#targets.push([what, figure(measured), target, isMet ? 'met' : 'MISSED']);
    if (!isMet) this.#missed++;
  }
}
