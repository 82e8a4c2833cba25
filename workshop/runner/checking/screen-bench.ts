import './dom.ts';
import { type ByRoleMatcher, within } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { Kind, print } from 'graphql';
import { act, type ComponentType, createElement, Suspense } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { commitLocalUpdate, RelayEnvironmentProvider } from 'react-relay';
import { ask } from '../../../server/graphql/ask.ts';
import { globalId } from '../../../server/village/global-id.ts';
import type { Village } from '../../../server/village/village.ts';
import { Mistake } from '../mistake.ts';
import { type Check, onBench, type Steps, type Trial } from './check.ts';
import type { Code } from './code.ts';
import { assert, expectSame, quote, shorten } from './expect.ts';
import { type Facts, factsOf } from './facts.ts';
import { expectKeys } from './keys.ts';
import { rejectionOf, TestNetwork } from './test-network.ts';

const MOST_ROUNDS = 20;

/** What a connection gives when it has no `first` or `last`. */
const DEFAULT_PAGE_SIZE = 100;

const textOf = (element: Element) => (element.textContent ?? '').replace(/\s+/g, ' ').trim();

/** Renders the learner's components, and uses them as a person would. */
export class ScreenBench {
  readonly code: Code;
  readonly facts: Facts;
  readonly village: Village;
  readonly network: TestNetwork;
  readonly container = document.body.appendChild(document.createElement('div'));
  /** While true, the server is slow: nothing is answered until `answer()`. */
  isHolding = false;
  /** The errors that the learner's error boundaries have caught. */
  readonly caught: unknown[] = [];
  readonly #root: Root = createRoot(this.container, { onCaughtError: (error) => this.caught.push(error) });
  readonly #user = userEvent.setup({ document, delay: null });

  constructor({ code, village, records }: Trial) {
    this.code = code;
    this.facts = factsOf(records);
    this.village = village;
    this.network = new TestNetwork(village);
  }

  /** Renders the component that is named after its file. A second call is a parent passing new props. */
  async show(name: string, props: object = {}): Promise<void> {
    const Component = this.code.get<ComponentType>(`${name}.tsx`, name);
    const children = createElement(Suspense, { fallback: '(suspended)' }, createElement(Component, props));
    const { environment } = this.network;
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
    assert(
      element,
      `There is no ${role}${name ? ` called "${name}"` : ''}. ${this.#shown}\nThe check needs it. If the starter had it, keep it with the same text.`,
    );
    return element;
  }

  async click(name: string): Promise<void> {
    const button = this.get('button', name);
    assert(
      !button.hasAttribute('disabled'),
      `The "${name}" button is disabled, so it cannot be pressed. Check the value that you give to \`disabled\`.`,
    );
    await this.#do(() => this.#user.click(button));
  }

  /** Replaces what is in a text box, a key at a time. */
  async type(label: string, text: string): Promise<void> {
    await this.#do(() => this.#user.clear(this.get('textbox', label)));
    for (const key of text) await this.#do(() => this.#user.keyboard(key));
  }

  /** Changes a record in Relay's store, as some other part of an app might. */
  async editStore(type: 'Person' | 'Street', id: number, values: Record<string, string>): Promise<void> {
    await this.#do(() =>
      commitLocalUpdate(this.network.environment, (store) => {
        for (const [field, value] of Object.entries(values))
          store.get(globalId(type, id))?.setValue(value, field);
      }),
    );
  }

  /** Reverses every list of nodes or edges in Relay's store. */
  async reverseStoreLists(): Promise<void> {
    const { environment } = this.network;
    await this.#do(() =>
      commitLocalUpdate(environment, (store) => {
        for (const id of environment.getStore().getSource().getRecordIDs()) {
          for (const field of ['nodes', 'edges']) {
            const items = store.get(id)?.getLinkedRecords(field);
            if (items) store.get(id)?.setLinkedRecords([...items].reverse(), field);
          }
        }
      }),
    );
  }

  /** Answers the waiting requests, and any that those answers cause. */
  async answer(): Promise<void> {
    this.isHolding = false;
    for (let round = 0; this.network.isWaiting; round++) {
      assert(round < MOST_ROUNDS, 'Requests are being sent without end. Is one sent on every render?');
      await act(() => this.network.answerAll());
    }
  }

  elements(selector: string): Element[] {
    return [...this.container.querySelectorAll(selector)];
  }

  texts(selector: string): string[] {
    return this.elements(selector).map(textOf);
  }

  // In the methods below, `cause` tells the learner where to look.

  /** There is exactly one such element, with this text. */
  expectText(what: string, selector: string, expected: string, cause: string): void {
    const texts = this.texts(selector);
    assert(
      texts.length === 1,
      `${what} should be ${quote(expected)}, but ${texts.length === 0 ? 'there is none' : `there are ${texts.length} of them`}. ${this.#shown}\nThe component should \`return\` exactly one \`${selector}\`.`,
    );
    expectSame(what, texts[0], expected, cause);
  }

  expectTexts(what: string, selector: string, expected: string[], cause: string): void {
    const texts = this.texts(selector);
    assert(
      texts.length > 0 || expected.length === 0,
      `${what} should be ${quote(expected)}, but nothing on the page matches \`${selector}\`. ${this.#shown}\n${cause} A function with \`{ braces }\` needs \`return\`.`,
    );
    expectSame(what, texts, expected, cause);
  }

  expectShown(text: string, when: string, cause: string): void {
    assert(this.#shows(text), `${when}, "${text}" should be shown. ${this.#shown}\n${cause}`);
  }

  expectAbsent(text: string, when: string, cause: string): void {
    assert(!this.#shows(text), `${when}, "${text}" should not be shown. ${this.#shown}\n${cause}`);
  }

  expectRequests(count: number, when: string, cause: string): void {
    const { length } = this.network.requests;
    assert(
      length === count,
      `${when}, the number of requests sent should be ${count}, but is ${length}.\n${cause}`,
    );
  }

  /** Each item must have its own key. By default, the list is rendered again by reversing it in the store. */
  expectKeys(selector: string, rerender = () => this.reverseStoreLists()): Promise<void> {
    return expectKeys(() => this.elements(selector), rerender);
  }

  /** The latest request must not cut this connection short. No test village could be large enough to show that. */
  expectWholeList(field: string): void {
    const { variables = {} } = this.network.requests.at(-1) ?? {};
    const limit = this.network
      .fields()
      .flatMap((each) => (each.name.value === field ? (each.arguments ?? []) : []))
      .find(({ name, value }) => {
        const size = value.kind === Kind.VARIABLE ? variables[value.name.value] : print(value);
        return /^(first|last)$/.test(name.value) && size !== null && Number(size) < DEFAULT_PAGE_SIZE;
      });
    if (limit)
      throw new Mistake(
        `\`${print(limit)}\` cuts a longer list of \`${field}\` short. Leave that argument out.`,
      );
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

  /** Runs an action and waits for its effects. React sends a handler's errors to the window, so we listen there. */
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
    async answer({ village }, { body }) {
      const response = await ask('relay', { village, viewer: 'clerk' }, JSON.parse(body));
      return { response, advice: rejectionOf(response)?.message };
    },
  };
}
