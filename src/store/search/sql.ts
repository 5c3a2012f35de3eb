import type { SqlValue } from '../database.js';

/** A piece of SQL with the values of its placeholders. */
export class Sql {
  constructor(
    readonly text: string,
    readonly values: SqlValue[] = [],
  ) {}
}

/** Only other pieces become SQL text. Every other value is bound. */
export function sql(strings: TemplateStringsArray, ...parts: (Sql | SqlValue)[]): Sql {
  const pieces = parts.map((part) => (part instanceof Sql ? part : new Sql('?', [part])));
  return new Sql(
    strings.map((string, index) => string + (pieces[index]?.text ?? '')).join(''),
    pieces.flatMap((piece) => piece.values),
  );
}

export function join(pieces: Sql[], separator: ', ' | ' AND ' | ' OR ' | ' UNION ALL '): Sql {
  return new Sql(
    pieces.map((piece) => piece.text).join(separator),
    pieces.flatMap((piece) => piece.values),
  );
}

/** A list of any length as one bound value, so that one prepared statement serves every length. */
export function each(items: unknown[]): Sql {
  return sql`json_each(${JSON.stringify(items)})`;
}
