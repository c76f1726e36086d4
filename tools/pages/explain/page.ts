/** A story as one HTML file that works offline. */
import { layOut, type Layout } from '../draw/layout';
import { isDrawable, TOO_LARGE } from '../draw/limits';
import { graphFigure } from '../html/figure';
import { markup, type Markup } from '../markup';
import { htmlPage } from '../html/page';
import type { Subject } from './examples';
import { STEPPING } from './page-script';
import { STORY_STYLES } from './page-styles';
import type { StoryStep } from './step';
import { stepOptions, stepWords } from './step-markup';
import type { Story } from './story';

/** In print, a picture wider than this needs the whole width of the sheet. */
const WIDEST_BESIDE_TEXT = 720;

const NOTICES = {
  holds: undefined,
  refuted: 'A statement fails on this graph. The list of steps marks where, with ✗.',
  unfinished: 'Not everything could be decided on this graph: see the last step.',
};

export async function storyAsPage(story: Story, subject: Subject, title: string): Promise<string> {
  const { steps, outcome } = story;
  const layout = isDrawable(subject.graph) ? await layOut(subject.graph, subject) : undefined;
  const notices = [NOTICES[outcome], layout ? undefined : `This page has text only: ${TOO_LARGE}.`];
  const sections = steps.map((step, i) => section(step, i + 1, layout));
  const body = [
    markup`<h1>${title}</h1>`,
    notices.map((notice) => notice && markup`<p class="notice">${notice}</p>`),
    layout && controls(steps),
    markup`<main aria-live="polite" ${layout && stageOf(layout)}>${sections}</main>`,
    layout &&
      markup`<p class="hint soft">Keys: ← and → step, Home and End jump. Printing gives every step.</p>`,
  ];
  return htmlPage({ title, styles: STORY_STYLES, script: layout && STEPPING, body });
}

/** What the styles need to know of the pictures. */
function stageOf({ frame }: Layout): Markup {
  const width = Math.ceil(2 * frame.halfWidth);
  return markup`class="drawn${width > WIDEST_BESIDE_TEXT && ' crowded'}" style="--width:${width}px"`;
}

function controls(steps: readonly StoryStep[]): Markup {
  return markup`<nav aria-label="Steps">${[
    markup`<button id="back" type="button">← Back</button>`,
    markup`<button id="next" type="button">Next →</button>`,
    markup`<select id="chooser" aria-label="Go to">${stepOptions(steps)}</select>`,
  ]}</nav>`;
}

function section(step: StoryStep, number: number, layout?: Layout): Markup {
  const figure = layout && graphFigure(layout, step.scene);
  return markup`<section id="step-${number}" class="step">${figure}<div>${stepWords(step)}</div></section>\n`;
}
