/** The edits between two words, where swapping two neighbours is one edit. */
export function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const swapped = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        (previous[column] ?? 0) + 1,
        (current[column - 1] ?? 0) + 1,
        (previous[column - 1] ?? 0) + (a[row - 1] === b[column - 1] ? 0 : 1),
        swapped ? (twoBack[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[b.length] ?? 0;
}

export function nearest(word: string, known: readonly string[]): string | undefined {
  const distance = (other: string): number => {
    const [a, b] = [word.toLowerCase(), other.toLowerCase()];
    // `path` is nearer to `filePath` than to `name`, though it takes more edits.
    return a.length > 2 && (b.includes(a) || a.includes(b)) ? editDistance(a, b) / 10 : editDistance(a, b);
  };
  return known.toSorted((a, b) => distance(a) - distance(b))[0];
}

export function didYouMean(word: string, known: readonly string[]): string {
  const guess = nearest(word, known);
  return guess ? `Did you mean "${guess}"? The choices are: ${known.join(', ')}.` : 'Remove it.';
}

/** A name without case or punctuation, so that `user_service` equals `UserService`. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}
