import { read } from '../formats.fixtures';
import type { ReadOptions } from '../options';

test.each([
  ['a b\nb c', 'a-b b-c', ''],
  ['a b\nc d', 'a-b c-d', ''],
  ['a,b\nc,d', 'a-b c-d', ''],
  ['node1 node2\nnode3 node4', 'node1-node2 node3-node4', ''],
  ['from to\nto be', 'from-to to-be', ''],
  ['node1,node2\nann,bob', 'ann-bob', ''],
  ['% c\n1\t2 # c\n// c\n2  3', '1-2 2-3', ''],
  ['1 2\t5\n2 3\t6', '1-2 2-3', 'dropped 2 weights'],
  ["1 2 {'weight': 3, 'x': 1}\n2 3 {}", '1-2 2-3', 'dropped 1 weight'],
  ['(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}', '(0, 0)-(0, 1) (0, 1)-(1, 1)', ''],
  ['"New York" Rome\nRome Oslo', 'New York-Rome Rome-Oslo', ''],
  ['New York\tRome\nRome\tOslo', 'New York-Rome Rome-Oslo', ''],
  ['a;b;0,5\nb;c;1,5', 'a-b b-c', 'dropped 2 weights'],
  ['sep=|\na,x|b\nb|c', 'a,x-b b-c', ''],
  ['#source,target\n"a,\n""x""", b\n,\nb,5"', 'a,\n"x"-b b-5"', ''],
  [',Target,Source,Type\n0,b,a,Directed\n1,c,b,Undirected', 'a-b b-c', 'dropped 1 direction'],
  ['from,to\na,b,\nfrom,to\nb,c', 'a-b b-c', ''],
  [
    'Friends, 2024\n\nfrom,to\na,b',
    'a-b',
    'took the text above line 3 for a title (else give --no-header)',
  ],
  [
    'Friends,,\na,b,1\nb,c,2',
    'a-b b-c',
    'took the text above line 2 for a title (else give --no-header); dropped 2 weights',
  ],
  [
    'My small graph\n1 2\n2 3',
    '1-2 2-3',
    'took the text above line 2 for a title (else give --no-header)',
  ],
  [
    'Friends,2024\nfrom,to\na,b',
    'a-b',
    'took the text above line 2 for a title (else give --no-header)',
  ],
  ['left right\n1 2', '1-2', 'took line 1 for a header (else give --no-header)'],
  ['ann bob\ncarl dora', 'ann-bob carl-dora', 'took line 1 for an edge (else give --header)'],
  ['1,2.0\n2,3.0', '1-2.0 2-3.0', 'took "2.0" and "2" for two vertices'],
  ['| x | y |\n|:-|-:|\n| a | b |', 'a-b', ''],
  ['|   | 0 | 1 |\n|--:|--:|--:|\n| 0 | 0 | 1 |\n| 1 | 1 | 2 |', '0-1 1-2', ''],
  ['+------+----+\n| from | to |\n+======+====+\n| a | b |\n+------+----+', 'a-b', ''],
  ['   left  right\n0     5      6\n1     6      7', '5-6 6-7', ''],
  ['     [,1] [,2]\n[1,]    5    6\n[2,]    6    7', '5-6 6-7', ''],
  ['"ego" "alter"\n"4" "a" "b"\n"9" "b" "c"', 'a-b b-c', ''],
  ['source,from,to\nweb,a,b', 'a-b', ''],
  ['name,start,end\nhigh,a,b\nlow,b,c', 'a-b b-c', ''],
  ['start,end,u,v\n1,2,a,b\n2,3,b,c', 'a-b b-c', ''],
  [
    'who,whom,start,end\na,b,2001,2002\nc,d,2002,2003',
    'a-b c-d',
    'took columns 1,2 for the ends (else give --columns 3,4); dropped 2 weights',
  ],
  ['source,p,q\nweb,a,b\nweb,b,c', 'a-b b-c', 'took line 1 for a header (else give --no-header)'],
  [
    'user,year,stars\n1,2,3\n1,3,3',
    '1-2 1-3',
    'took line 1 for a header (else give --no-header); took columns 1,2 for the ends (else give --columns 2,3); dropped 2 weights',
  ],
  [
    '0,ann,bob\n1,bob,cy',
    'ann-bob bob-cy',
    'took columns 2,3 for the ends (else give --columns 1,2)',
  ],
  [
    '0 5 6\n1 6 7\n2 7 5',
    '0-5 1-6 2-7',
    'took columns 1,2 for the ends (else give --columns 2,3); dropped 3 weights',
  ],
  ['1 2 3\n2 3 1\n3 4 2', '1-2 2-3 3-4', 'dropped 3 weights'],
  ['1 2 red\n2 3 blue', '1-2 2-3', ''],
  ['u,v\na,b\nb,c', 'a-b b-c', 'took line 1 for a header (else give --no-header)'],
  [
    'source,p,q\nhub,a,x\nhub,b,x',
    'a-x x-b',
    'took line 1 for a header (else give --no-header); took columns 2,3 for the ends (else give --columns 1,2)',
  ],
  ['u v\nv w', 'u-v v-w', ''],
  ['0,1\n5,6\n6,7', '0-1 5-6 6-7', 'took line 1 for an edge (else give --header)'],
  [
    '3 2\nann bob\nbob cy',
    '3-2 ann-bob bob-cy',
    'took line 1 for an edge, not for counts (else give --header)',
  ],
  ['#1 2\n2 3', '2-3', 'took a word on line 1 for a comment (else give --no-comments)'],
  ['#from to\n2 3', '2-3', ''],
  ['from,to\n#a,b', '#a-b', expect.stringMatching(/^took line 2 for an edge.*--no-comments/)],
  ['a,\u00a0b\nb,c', 'a-b b-c', 'took U+00A0 on line 1 for a plain space'],
  ['from,to\na\u2028b,c', 'a\u2028b-c', ''],
  ['(0, 0) (0, 1)', '(0, 0)-(0, 1)', 'took "(0, 0)" for a vertex (else give --format pairs)'],
  ['[a] [b]\n[b] [c]', '[a]-[b] [b]-[c]', ''],
  ['GO:1 GO:2\nGO:2 GO:3', 'GO:1-GO:2 GO:2-GO:3', ''],
  [
    '% bip\n% 2 2 1\n1 1\n2 1',
    "1-1' 1'-2",
    'the two sides are numbered apart, so labels of the second end in "\'"',
  ],
  ['% bip\n1 3\n2 3', '1-3 3-2', ''],
  ['# Nodes: 2 Edges: 1\n1 2\n2 1', '1-2', 'dropped 1 repeated edge'],
  [
    '# Nodes: 3 Edges: 1\n1 2',
    '1-2',
    'a comment states 3 vertices, and the rows name 2 (give each of the others a row, and --isolated)',
  ],
  [
    '# Part of a graph with 9 nodes and 8 edges\n1 2',
    '1-2',
    'a comment states 8 edges, and the rows hold 1',
  ],
  ['# 5 edges were removed\n1 2', '1-2', ''],
])('reads %j', async (text, edges, warning) => {
  expect(await read(text)).toMatchObject({ edges, warning });
});

test.each<[string, RegExp, ReadOptions, string]>([
  ['who,whom\nann,bob', /^line 1: .* --header or --no-header/, { header: true }, 'ann bob'],
  ['ann,bob\ncy,di', /^line 1: .* --header or --no-header/, { header: false }, 'ann bob cy di'],
  ['4 2\n1 2\n1 3', /^line 1: .* numbers of vertices and edges/, { header: true }, '1 2 3 4'],
  ['3 1\n0 1', /^line 1: .* numbers of vertices and edges/, { header: true }, '0 1 2'],
  ['1 2\n3', /^line 2: .* --isolated/, { isolated: true }, '1 2 3'],
  [
    'x\n1 2 3\n2 3',
    /^line 3: this row has 2 fields and line 2 has 3/,
    { columns: ['1', '2'] },
    '1 2 3',
  ],
  ['a,b\nc\nd', /^line 2: .* --isolated/, { isolated: true }, 'a b c d'],
  ['a likes b\nb likes c', /^line 1: .* --columns/, { columns: ['1', '3'] }, 'a b c'],
  ['id,p,q\n0,a,6', /^line 1: the first column/, { columns: ['p', 'q'] }, 'a 6'],
  ['0,0 0,1\n0,1 1,1', /--delimiter ',' or --delimiter space/, { delimiter: ' ' }, '0,0 0,1 1,1'],
  ['a,b;c\nc;d,e', /--delimiter ';' or --delimiter ','/, { delimiter: ';' }, 'a,b c d,e'],
  ['b,c\n#a,b', /^line 2: .* --no-comments/, { comments: false }, 'b c #a'],
  ['a #b', /^line 1: .* --no-comments/, { comments: false }, 'a #b'],
  ['<0,1>\n<1,2>', /^line 1: .* brackets/, { columns: ['1', '2'] }, '<0 1> <1 2>'],
])('refuses %j until a flag settles it', async (text, reason, options, labels) => {
  await expect(read(text)).rejects.toThrow(reason);
  expect((await read(text, options)).labels.join(' ')).toBe(labels);
});

test.each([
  ['# Nodes: 3 Edges: 2\n1 2\n', 'line 2: the file is cut: its header states 2 edges'],
  ['from,to,type\na,b,x\nb,c', 'line 3: this row has 2 fields and line 1 has 3'],
  ['from,to\na,"b\nc,d', 'line 2: a quote is still open'],
  ['from,to\n', 'line 1: the file ends before its first edge'],
  ['# 4 vertices, 3 edges\n1 2\n2 3', 'line 3: the file is cut: its header states 3 edges'],
  ['# n=4\n# m=1,000\n1 2', 'line 3: the file is cut: its header states 1000 edges'],
  ['% Graph with 5 nodes and 6 edges\n1 2', 'line 2: the file is cut'],
  ['0 1 0 1\n1 0 1 0\n0 1 0 1', 'line 1: an adjacency matrix has as many rows as columns'],
  [',x,y,z\na,0,1,1\nb,1,0,1\nc,1,1,1', 'line 2: this looks like a matrix'],
  ['a b c\nb c\nc d', 'line 1: "a b c" has more than two names'],
])('refuses %j', async (text, reason) => {
  await expect(read(text)).rejects.toThrow(reason);
});

test('a header of numbers takes no edge below it for its repeat', async () => {
  expect((await read('0,1\n0,1\n1,2', { header: true })).edges).toBe('0-1 1-2');
  expect((await read('0,1\na,b\n0,1\nb,c', { header: true })).edges).toBe('a-b b-c');
});

test('the name .csv settles that spaces belong to names', async () => {
  expect((await read('Al B,Cy D\nCy D,Ed F', { name: 'g.CSV' })).labels).toEqual([
    'Al B',
    'Cy D',
    'Ed F',
  ]);
});

test('rows keep their lines across batches of quoted records', async () => {
  const rows = Array.from({ length: 4500 }, (_, i) => `"${i}","${i + 1}"\n`).join('');
  expect((await read(rows)).labels).toHaveLength(4501);
  await expect(read(`${rows}"1",""\n`)).rejects.toThrow('line 4501: an edge needs two ends');
});
