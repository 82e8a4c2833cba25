import { exerciseNamed, solutionOf } from '../workshop/runner/exercise.ts';

export const TYPE_CHECKER = /typescript-worker/;

/** The type checker takes seconds to start, so tests that never look at types leave it downloading. */
export const holdTypeChecker = (page) => page.context().route(TYPE_CHECKER, () => {});

/** Opens a lesson, and gives the parts of its code exercise. */
export async function openExercise(page, lesson, file) {
  await page.goto(`/workshop/${lesson}`);
  const card = page.locator('[data-exercise]');
  return {
    card,
    solution: solutionOf(exerciseNamed(await card.getAttribute('data-exercise')))[file],
    editor: card.getByRole('textbox', { name: file }),
    status: card.getByRole('status'),
    problems: card.locator('.problems[aria-busy=false]'),
    underlined: card.locator('.cm-lintRange-error'),
    preview: card.getByRole('region', { name: 'Preview' }),
    stage: card.frameLocator('iframe'),
    button: (name) => card.getByRole('button', { name, exact: true }),
  };
}
