import './dom.ts';
import { type ByRoleMatcher, within } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { act, type ComponentType, createElement, Suspense } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { commitLocalUpdate, RelayEnvironmentProvider } from 'react-relay';
import { ask } from '../../../server/graphql/ask.ts';
import { globalId } from '../../../server/village/global-id.ts';
import type { Village } from '../../../server/village/village.ts';
import { type Check, onBench, type Steps, type Trial } from './check.ts';
import type { Code } from './code.ts';
import { expectSame, insist, shorten } from './expect.ts';
import { type Facts, factsOf } from './facts.ts';
import { Wire } from './wire.ts';

const MOST_ROUNDS = 20;

const textOf = (element: Element) => (element.textContent ?? '').replace(/\s+/g, ' ').trim();

/** Renders the learner's components, and uses them as a person would. */
export class ScreenBench {
  readonly code: Code;
  readonly facts: Facts;
  readonly village: Village;
  readonly wire: Wire;
  readonly container = document.body.appendChild(document.createElement('div'));
  /** While true, the server is slow: nothing is answered until `answer()`. */
  isHolding = false;
  readonly #root: Root = createRoot(this.container);
  readonly #user = userEvent.setup({ document, delay: null });

  constructor({ code, village, records }: Trial) {
    this.code = code;
    this.facts = factsOf(records);
    this.village = village;
    this.wire = new Wire(village);
  }

  /** Renders the component that is named after its file. A second call is a parent passing new props. */
  async show(name: string, props: object = {}): Promise<void> {
    const Component = this.code.get<ComponentType>(`${name}.tsx`, name);
    const children = createElement(Suspense, { fallback: '(suspended)' }, createElement(Component, props));
    const { environment } = this.wire;
    await this.#do(() =>
      this.#root.render(createElement(RelayEnvironmentProvider, { environment, children })),
    );
  }

  find(role: ByRoleMatcher, name?: string): HTMLElement | undefined {
    const matches = (label: string) => !name || label.trim().toLowerCase() === name.toLowerCase();
    return within(this.container).queryAllByRole(role, { name: matches })[0];
  }

  get(role: ByRoleMatcher, name?: string): HTMLElement {
    const element = this.find(role, name);
    insist(element, `There is no ${role}${name ? ` called "${name}"` : ''}. ${this.#shown}`);
    return element;
  }

  async click(name: string): Promise<void> {
    await this.#do(() => this.#user.click(this.get('button', name)));
  }

  /** Replaces what is in a text box, a key at a time. */
  async type(label: string, text: string): Promise<void> {
    await this.#do(() => this.#user.clear(this.get('textbox', label)));
    for (const key of text) await this.#do(() => this.#user.keyboard(key));
  }

  /** Changes a record in Relay's store, as some other part of an app might. */
  async editStore(type: 'Person' | 'Street', id: number, values: Record<string, string>): Promise<void> {
    await this.#do(() =>
      commitLocalUpdate(this.wire.environment, (store) => {
        for (const [field, value] of Object.entries(values))
          store.get(globalId(type, id))?.setValue(value, field);
      }),
    );
  }

  /** Lets the server answer, and goes on until nothing more is asked. */
  async answer(): Promise<void> {
    this.isHolding = false;
    for (let round = 0; this.wire.isWaiting; round++) {
      insist(round < MOST_ROUNDS, 'Requests are being sent without end. Is one sent on every render?');
      await act(() => this.wire.answerAll());
    }
  }

  texts(selector: string): string[] {
    return [...this.container.querySelectorAll(selector)].map(textOf);
  }

  expectTexts(what: string, selector: string, expected: string[]): void {
    expectSame(what, this.texts(selector), expected);
  }

  expectShown(text: string, when: string): void {
    insist(this.#shows(text), `${when}, "${text}" should be shown. ${this.#shown}`);
  }

  expectAbsent(text: string, when: string): void {
    insist(!this.#shows(text), `${when}, "${text}" should not be shown. ${this.#shown}`);
  }

  expectRequests(count: number, when: string): void {
    const { length } = this.wire.requests;
    insist(length === count, `${when}, the number of requests sent should be ${count}, but is ${length}.`);
  }

  async close(): Promise<void> {
    await act(async () => this.#root.unmount());
    this.container.remove();
  }

  get #shown(): string {
    const page = this.container.cloneNode(true) as Element;
    // React hides what has suspended, and does not remove it.
    for (const hidden of page.querySelectorAll('[style*="display: none"]')) hidden.remove();
    return `The page is:\n  ${shorten(page.innerHTML) || '(empty)'}`;
  }

  #shows(text: string): boolean {
    return textOf(this.container).toLowerCase().includes(text.toLowerCase());
  }

  /** React reports what a click handler throws to the window, not to whoever clicked. */
  async #do(action: () => unknown): Promise<void> {
    const thrown: unknown[] = [];
    const note = (event: ErrorEvent) => thrown.push(event.error);
    window.addEventListener('error', note);
    try {
      await act(async () => void (await action()));
    } finally {
      window.removeEventListener('error', note);
    }
    if (thrown.length > 0) throw thrown[0];
    if (!this.isHolding) await this.answer();
  }
}

export function screenCheck(steps: Steps<ScreenBench>): Check {
  return {
    steps: onBench(steps, async (trial, step) => {
      const bench = new ScreenBench(trial);
      try {
        await step(bench);
      } finally {
        await bench.close();
      }
    }),
    answer: ({ village }, { body }) => ask('relay', { village, viewer: 'clerk' }, JSON.parse(body)),
  };
}
