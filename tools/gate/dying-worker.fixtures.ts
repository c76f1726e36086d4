/** A worker whose thread ends, with the status of success, in the middle of its first job. */
export default function die() {
  process.exit(0);
}
