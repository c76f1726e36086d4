/**
 * This folder writes the report of a run of tripath's checks as one HTML file, which a referee can
 * read and print without having tripath. The page opens with a summary, and the other files
 * each write one or more of the sections that follow. `wording.ts` and `evidence.ts` hold the
 * sentences that the terminal text and the JUnit file share with the page.
 *
 * Three things must stay true. The page works offline and has no script. It says that something is
 * proved only if the reported run checked the proof. And every text of the report is escaped, since
 * it may come from a user's file.
 *
 * The report comes from `tripath verify`, which checks the paper's statements and ours, from
 * `tripath check`, which checks them on a user's graphs, or from `tripath merge`, which combines
 * the reports of the parts of a run.
 */
import type { ReportWithSources } from '../../runner/report/with-sources';
import { htmlPage } from '../html/page';
import { markup } from '../markup';
import { censusTable } from './census-table';
import { claimList, helperList } from './claim-list';
import { CoqLinks } from './coq-links';
import { coqSection, coqFiles } from './coq-section';
import { joined, section } from './elements';
import { REPORT_STYLES } from './page-styles';
import { ratioPlot } from './ratio-plot';
import { auditList, controlList, findingList, proofList } from './result-cards';
import { headline, summary, type Origin } from './summary';
import { usesGraph } from './uses-graph';

/** The text of the HTML file. `origin` has the date and the git commit to print on the page. */
export async function reportAsPage(
  report: ReportWithSources,
  origin: Origin = {},
): Promise<string> {
  const links = new CoqLinks(report.statementFiles);
  // A claim is a statement that tripath checks. A finding is a flaw in the paper's text, and the
  // census has totals over all small graphs. A control is a deliberate error that the tests must
  // catch, and an audit is a test of our own code.
  //
  // Each function returns undefined if the report has nothing for its section.
  const sections = [
    { id: 'findings', title: 'The findings', content: await findingList(report) },
    { id: 'uses', title: 'Which claim uses which', content: await usesGraph(report) },
    { id: 'ratios', title: 'The worst ratios', content: ratioPlot(report) },
    { id: 'claims', title: 'The claims in full', content: claimList(report, links) },
    { id: 'coq', title: 'What Coq checked', content: coqSection(report, links) },
    { id: 'statement-files', title: 'The Coq statement files', content: coqFiles(report, links) },
    { id: 'proofs', title: 'The proofs by cases', content: await proofList(report) },
    { id: 'census', title: 'The census', content: censusTable(report) },
    { id: 'controls', title: 'The controls', content: await controlList(report) },
    { id: 'audits', title: 'The audits', content: await auditList(report) },
    { id: 'helpers', title: 'Files that the checkers import', content: helperList(report) },
  ].filter(({ content }) => content !== undefined);
  const contents = sections.map(({ id, title }) => markup`<a href="#${id}">${title}</a>`);
  const body = [
    await summary(report, origin),
    markup`<nav aria-label="Contents"><b>The details follow:</b> ${joined(contents, ' · ')}</nav>`,
    ...sections.map(({ id, title, content }) => section(id, title, content)),
  ];
  return htmlPage({ title: `${headline(report)} · tripath report`, styles: REPORT_STYLES, body });
}
