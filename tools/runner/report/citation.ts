/** The bibliographic details of the paper that tripath checks. Every report includes them. */
export const PAPER = {
  authors: ['Yong Chen', 'Randy Goebel', 'Guohui Lin', 'Bing Su', 'Yao Xu', 'An Zhang'],
  title: 'An improved approximation algorithm for the minimum 3-path partition problem',
  journal: 'Journal of Combinatorial Optimization',
  volume: 38,
  pages: '150–164',
  year: 2019,
  doi: '10.1007/s10878-018-00372-z',
} as const;

const { authors, title, journal, volume, pages, year } = PAPER;

/** The citation as one line of text, without the DOI. */
export const CITATION = `${authors.join(', ')}. ${title}. ${journal} ${volume}, ${pages} (${year}).`;
