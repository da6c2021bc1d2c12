/**
 * What the index knows of one file's bytes. It is valid while the file has the same stamp, a number made of its times,
 * size and inode.
 */
export interface FileRecord {
  path: string;
  /** Nothing where the file must be read again. */
  stamp: number | undefined;
  filter: Uint8Array | undefined;
}

export interface CorpusData {
  records: FileRecord[];
  /** For each word that was asked for, the files that hold it. */
  words: [word: string, paths: string[]][];
}

type Header = [paths: string, words: [word: string, records: number[]][]];

// A line of JSON, then two numbers for each file (its stamp and the length of its filter), then the filters.

export function encodeCorpus({ records, words }: CorpusData): Buffer {
  const indexOf = new Map(records.map(({ path }, index) => [path, index]));
  const header: Header = [
    records.map(({ path }) => path).join('\0'),
    words.map(([word, paths]) => [word, paths.flatMap((path) => indexOf.get(path) ?? [])]),
  ];
  const numbers = new Float64Array(2 * records.length);
  const filters: Uint8Array[] = [];
  records.forEach(({ stamp = Number.NaN, filter }, index) => {
    numbers[2 * index] = stamp;
    numbers[2 * index + 1] = filter?.length ?? 0;
    if (filter) filters.push(filter);
  });
  return Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), new Uint8Array(numbers.buffer), ...filters]);
}

export function decodeCorpus(bytes: Buffer): CorpusData {
  const headerEnd = bytes.indexOf('\n');
  const [joined, words]: Header = JSON.parse(bytes.toString('utf8', 0, headerEnd));
  const paths = joined.split('\0');
  const start = bytes.byteOffset + headerEnd + 1;
  let filterAt = start + 16 * paths.length;
  const numbers = new Float64Array(bytes.buffer.slice(start, filterAt));
  const records = paths.map((path, index) => {
    const stamp = numbers[2 * index];
    const length = numbers[2 * index + 1] ?? 0;
    const filter = length > 0 ? new Uint8Array(bytes.buffer, filterAt, length) : undefined;
    filterAt += length;
    return { path, stamp: Number.isNaN(stamp) ? undefined : stamp, filter };
  });
  return { records, words: words.map(([word, holders]) => [word, holders.map((index) => paths[index] ?? '')]) };
}
