/** A file's name and text, then its error, or its numbers of vertices and edges and any warning. */
type Sample = [name: string, text: string, result: RegExp | [number, number], warning?: RegExp];

/** Small files as programs and people write them, which are easy to take for another graph. */
export const SAMPLES: Sample[] = [
  [
    'dot-repeated-name.dot',
    '/* Created by igraph 0.10.2 */\ngraph {\n  0 [\n    name=Ann\n  ];\n  1 [\n    name=Bob\n  ];\n  2 [\n    name=Cyd\n  ];\n  3 [\n    name=Bob\n  ];\n  4 [\n    name=Eve\n  ];\n\n  1 -- 0;\n  3 -- 2;\n  4 -- 3;\n}\n',
    [5, 3],
  ],
  ['dot-default-name.dot', 'graph { node [name="x"]; a -- b -- c -- d }\n', [4, 3]],
  ['dot-objects.dot', 'graph { objects=none }\n', [0, 0]],
  ['python-pairs.txt', '[(0, 1), (1, 2), (2, 3), (3, 4), (4, 0), (0, 2)]\n', [5, 6]],
  ['pairs-by-line.txt', '(0, 1),\n(1, 2),\n(2, 3),\n(3, 4),\n(4, 0),\n(0, 2),\n', [5, 6]],
  ['set-of-pairs.txt', '{{0,1},{1,2},{2,3},{3,4},{4,0},{0,2}}\n', [5, 6]],
  ['json-pairs.txt', '[[0, 1], [1, 2], [2, 3], [3, 4], [4, 0], [0, 2]]\n', [5, 6]],
  [
    'sage-edges.txt',
    '[(0, 1, None), (1, 2, None), (2, 3, None), (3, 4, None), (4, 0, None), (0, 2, None)]\n',
    [5, 6],
  ],
  ['python-dict.txt', '{0: [1, 2, 4], 1: [2], 2: [3], 3: [4]}\n', [5, 6]],
  [
    'neighbours.lst',
    '1: 2 5 6\n2: 1 3 7\n3: 2 4 8\n4: 3 5 9\n5: 1 4 10\n6: 1 8 9\n7: 2 9 10\n8: 3 6 10\n9: 4 6 7\n10: 5 7 8\n',
    [10, 15],
  ],
  [
    'listg.txt',
    '\nGraph 1, order 10.\n  0 : 1 4 5;\n  1 : 0 2 6;\n  2 : 1 3 7;\n  3 : 2 4 8;\n  4 : 0 3 9;\n  5 : 0 7 8;\n  6 : 1 8 9;\n  7 : 2 5 9;\n  8 : 3 5 6;\n  9 : 4 6 7;\n',
    [10, 15],
  ],
  [
    'networkx.adjlist',
    '#export.py\n# GMT Sun Dec 20 07:21:29 2026\n# Petersen Graph\n0 1 4 5\n1 2 6\n2 3 7\n3 4 8\n4 9\n5 7 8\n6 8 9\n7 9\n8\n9\n',
    [10, 15],
  ],
  [
    'labelled-matrix.csv',
    ',Ann,Bob,Cyd,Dee,Eve\nAnn,0.0,1.0,1.0,1.0,0.0\nBob,1.0,0.0,1.0,0.0,0.0\nCyd,1.0,1.0,0.0,1.0,0.0\nDee,1.0,0.0,1.0,0.0,1.0\nEve,0.0,0.0,0.0,1.0,0.0\n',
    [5, 6],
  ],
  [
    'r-write-table.txt',
    '"from" "to"\n"1" 10 11\n"2" 11 12\n"3" 12 13\n"4" 13 14\n"5" 14 10\n"6" 10 12\n',
    [5, 6],
  ],
  [
    'pandas-index.csv',
    ',0,1\n0,Ann,Bob\n1,Ann,Dee\n2,Ann,Cyd\n3,Bob,Cyd\n4,Cyd,Dee\n5,Dee,Eve\n',
    [5, 6],
  ],
  [
    'markdown-table.txt',
    '| source | target |\n|---|---|\n| Ann | Bob |\n| Ann | Dee |\n| Ann | Cyd |\n| Bob | Cyd |\n| Cyd | Dee |\n| Dee | Eve |\n',
    [5, 6],
  ],
  [
    'start-end.csv',
    'node1,node2,start,end\nAnn,Bob,2001,2005\nBob,Cyd,2002,2005\nCyd,Dee,2001,2007\nDee,Eve,2003,2004\n',
    [5, 4],
  ],
  ['source-from-to.csv', 'source,from,to\nsurvey,a,b\nsurvey,b,c\nletters,c,d\n', [4, 3]],
  ['edge-id.csv', 'edge_id,u,v\n100,0,1\n101,1,2\n102,2,3\n103,3,4\n104,4,0\n105,0,2\n', [5, 6]],
  ['edge-list.graph', '1 2\n2 3\n3 4\n4 1\n', [4, 4]],
  [
    'unsigned.mtx',
    '%%MatrixMarket matrix coordinate unsigned-integer symmetric\n%\n10 10 15\n2 1 1\n5 1 1\n6 1 1\n3 2 1\n7 2 1\n4 3 1\n8 3 1\n5 4 1\n9 4 1\n10 5 1\n8 6 1\n9 6 1\n9 7 1\n10 7 1\n10 8 1\n',
    [10, 15],
  ],
  [
    'nan-in-list.json',
    '{"directed": false, "multigraph": false, "graph": {}, "nodes": [{"pos": [NaN, 1.0], "id": 0}, {"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}]}',
    [3, 2],
  ],
  [
    'd3-objects.json',
    '{"nodes":[{"id":"a","index":0},{"id":"b","index":1}],"links":[{"source":{"id":"a","index":0},"target":{"id":"b","index":1}}]}',
    [2, 1],
  ],
  [
    'integer-ids.gml',
    'graph [ node [ id 01 ] node [ id +2 ] edge [ source 1 target 2 ] ]\n',
    [2, 1],
  ],
  [
    'konect-cut.txt',
    '% sym unweighted\n% 5 4 4\n1 2\n2 3\n',
    /^line 4: the file is cut: its header states 5 edges, and it has 2/,
  ],
  [
    'bare-ampersand.graphml',
    '<?xml version="1.0"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><key id="d" for="node" attr.name="n" attr.type="string"/><graph edgedefault="undirected">\n<node id="a"><data key="d">R & D</data></node>\n<node id="b"/>\n<edge source="a" target="b"/>\n</graph></graphml>\n',
    /^line 3: .* a bare "&"/,
  ],
  [
    'hash-names.txt',
    'ann bob {}\n#cats bob {}\nbob cyd {}\n#dogs cyd {}\n',
    [3, 2],
    /line 2 .* --no-comments/,
  ],
  ['trivial.tgf', '1 Ann\n2 Bob\n3 Cyd\n4 Dee\n#\n1 2\n2 3\n3 4\n', [4, 3]],
  [
    'weighted.lgl',
    '# 0\n1 1.5\n4 2.5\n5 3.5\n# 1\n2 4.5\n6 5.5\n# 2\n3 6.5\n7 7.5\n# 3\n4 8.5\n8 9.5\n# 4\n9 10.5\n# 5\n7 11.5\n8 12.5\n# 6\n8 13.5\n9 14.5\n# 7\n9 15.5\n',
    [10, 15],
  ],
  ['konect-bipartite.txt', '% bip unweighted\n1 2\n1 3\n2 3\n', [4, 3]],
  [
    'matrix-with-header.csv',
    '0,1,2,3,4,5,6,7,8,9\n0,1,0,0,1,1,0,0,0,0\n1,0,1,0,0,0,1,0,0,0\n0,1,0,1,0,0,0,1,0,0\n0,0,1,0,1,0,0,0,1,0\n1,0,0,1,0,0,0,0,0,1\n1,0,0,0,0,0,0,1,1,0\n0,1,0,0,0,0,0,0,1,1\n0,0,1,0,0,1,0,0,0,1\n0,0,0,1,0,1,1,0,0,0\n0,0,0,0,1,0,1,1,0,0\n',
    [10, 15],
  ],
  [
    'cubic-neighbours.txt',
    '0 1 4 5\n1 0 2 6\n2 1 3 7\n3 2 4 8\n4 0 3 9\n5 0 7 8\n6 1 8 9\n7 2 5 9\n8 3 5 6\n9 4 6 7\n',
    [10, 15],
  ],
  ['two-rows.txt', '0 0 0 1 1 2 2 3 3 4 5 5 6 6 7\n1 4 5 2 6 3 7 4 8 9 7 8 8 9 9\n', [10, 15]],
  [
    'ids-and-names.csv',
    'source_name,source_id,target_id,target_name\nAnn,1,2,Bob\nBob,2,3,Cyd\nCyd,3,1,Ann\n',
    [3, 3],
    /--columns 2,3/,
  ],
  ['pandas-header.csv', '0,1\nAnn,Bob\nAnn,Dee\nAnn,Cyd\nBob,Cyd\nCyd,Dee\nDee,Eve\n', [5, 6]],
  ['short-p-line.txt', 'p 3 2\ne 1 2\ne 2 3\n', [3, 2]],
  [
    'two-spellings.csv',
    'source,target,weight\nAnna Berg,Boris,1.5\nBoris,Clara,2\nClara,Dmitri,3\nRuladue\u0301,Anna Berg,1\nRuladu\u00e9,Elena,4\n',
    [7, 5],
    /"Rulad.*" and "Rulad.*" for two vertices/,
  ],
  [
    'r-missing.csv',
    '"from","to"\n"a","b"\n"b","c"\n"d",NA\n"e",NA\n',
    [6, 4],
    /"NA" .* missing value/,
  ],
  [
    'long-chain.dot',
    `graph { ${Array.from({ length: 2600 }, (_, i) => `a${i}`).join(' -- ')} }\n`,
    [2600, 2599],
  ],
  ['extra-padding.s6', ':I`ES@obGkqegW~~~~\n', [10, 15]],
  [
    'node-without-id.gml',
    'graph [\n node [ id 1 ]\n node [ id 2 ]\n node [ label "lone" ]\n edge [ source 1 target 2 ]\n]\n',
    [3, 1],
  ],
];
