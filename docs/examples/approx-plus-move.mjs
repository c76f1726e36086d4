/** Repeatedly splits a 3-path among three adjacent 2-paths. */
function improve(graph, output) {
  const twoPathEndsNextTo = (v) => graph.neighbours(v).filter((w) => output.pathOf(w).length === 2);
  for (const path of output.threePaths) {
    const [as, bs, cs] = path.map(twoPathEndsNextTo);
    for (const ends of as.flatMap((a) => bs.flatMap((b) => cs.map((c) => [a, b, c])))) {
      const twoPaths = ends.map((end) => output.pathOf(end));
      if (new Set(twoPaths).size < 3) continue;
      const paths = ends.map((end, i) => [path[i], end, twoPaths[i].find((w) => w !== end)]);
      return improve(graph, output.recut(paths));
    }
  }
  return output;
}

export default {
  statement: 'APPROX plus my move is within 4/3.',
  improve,
  holds: ({ output, optimum }) =>
    3 * output.size <= 4 * optimum.size || `${output.size} paths where ${optimum.size} suffice`,
};
