/** A report as one HTML file that works offline, and needs no script. */
import type { FiledReport } from '../../runner/report/filed-report';
import { markup, type Markup } from '../markup';
import { htmlPage } from '../html/page';
import { abridged } from './abridge';
import { censusTable } from './census-table';
import { claimList } from './claim-list';
import { controlList, findingList, proofList } from './exhibits';
import { givenGraphs } from './given-graphs';
import { auditList, coqSection, helperList } from './own-code';
import { REPORT_STYLES } from './page-styles';
import { joined, type Section } from './parts';
import { ratioPlot } from './ratio-plot';
import { banner, basis, citation, counterexamples, headline, problems, theorems } from './summary';
import { usesGraph } from './uses-graph';

export async function reportAsPage(report: FiledReport): Promise<string> {
  const details = [
    await usesGraph(report),
    ratioPlot(report),
    claimList(report),
    coqSection(report),
    await proofList(report),
    censusTable(report),
    await findingList(report),
    await controlList(report),
    await auditList(report),
    helperList(report),
    reproduction(report),
  ].filter((section) => section !== undefined);
  const links = details.map(({ id, title }) => markup`<a href="#${id}">${title}</a>`);
  const given = await givenGraphs(report);
  const body = [
    banner(report),
    await counterexamples(report),
    problems(report),
    citation(),
    theorems(report),
    given && sectionOf(given),
    sectionOf(basis(report)),
    markup`<nav aria-label="Contents">${joined(links, ' · ')}</nav>`,
    ...details.map(sectionOf),
  ];
  return htmlPage({ title: `${headline(report)} · tripath report`, styles: REPORT_STYLES, body });
}

function sectionOf({ id, title, content }: Section): Markup {
  return markup`<section id="${id}"><h2>${title}</h2>\n${content}</section>`;
}

function reproduction({ command, seed, version, fingerprint }: FiledReport): Section {
  const content = [
    markup`<p><code>${abridged(command)}</code></p>`,
    markup`<p class="soft">Made by tripath ${version} with seed ${seed}. The fingerprint, a hash of the code that ran, is ${fingerprint}. The same results are in report.json and junit.xml, beside this file.</p>`,
  ];
  return { id: 'reproduce', title: 'To reproduce it', content };
}
