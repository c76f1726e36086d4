const LONGEST = 1500;

/** The witness of a large graph runs to megabytes, which only the JSON keeps whole. */
export function abridged(text: string): string {
  return text.length <= LONGEST ? text : `${text.slice(0, LONGEST)}… (cut short: see report.json)`;
}
