import { paragraph } from './table';
import type { StoryStep } from '../../tools/pages/explain/step';
import type { Story } from '../../tools/pages/explain/story';

/** A story for the terminal. Only titles start a line, so no label can pass for one. */
export function storyAsText({ steps }: Story): string {
  return steps.map((step) => stepAsText(step).join('\n')).join('\n\n');
}

function stepAsText({ title, text, items = [] }: StoryStep): string[] {
  return [
    title,
    ...text.flatMap((each) => paragraph(each, '  ')),
    ...items.flatMap((item) =>
      item.split('\n').flatMap((line, i) => paragraph(line, i === 0 ? '  - ' : '    ')),
    ),
  ];
}
