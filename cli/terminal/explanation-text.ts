/**
 * This file formats the output of `tripath explain`, which describes a run of an algorithm on one
 * graph step by step. Each step has a title, paragraphs and perhaps a list of items.
 */
import { paragraph } from './text-layout';
import type { ExplanationStep } from '../../tools/pages/explain/step';

/** Every line but the titles is indented, so a user’s label can never be mistaken for a title. */
export function explanationAsText(steps: readonly ExplanationStep[]): string {
  return steps.map((step) => stepAsText(step).join('\n')).join('\n\n');
}

function stepAsText({ title, text, items = [] }: ExplanationStep): string[] {
  return [
    title,
    ...text.flatMap((each) => paragraph(each, '  ')),
    ...items.flatMap((item) =>
      item.split('\n').flatMap((line, i) => paragraph(line, i === 0 ? '  - ' : '    ')),
    ),
  ];
}
