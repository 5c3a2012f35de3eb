/** What a setting may hold, and how it is read from the text of a flag or a variable. */
export interface Kind<T> {
  /** Stands for the value in `--help`. A switch has none. */
  placeholder?: string;
  expects: string;
  /** Undefined if the text is not such a value. */
  read(text: string): T | undefined;
  /** What stands between the items of a list. */
  separator?: string;
}

const SWITCH_WORDS = new Map([
  ...['true', '1', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', '0', 'no', 'off'].map((word) => [word, false] as const),
]);

export const onOff: Kind<boolean> = { expects: 'true or false', read: (text) => SWITCH_WORDS.get(text.toLowerCase()) };

export function text(placeholder: string): Kind<string> {
  return { placeholder, expects: 'some text', read: (value) => value || undefined };
}

export function wholeNumber(least: number, most = 2 ** 31 - 1): Kind<number> {
  return {
    placeholder: 'number',
    expects: `a whole number from ${least} to ${most}`,
    read: (value) => (/^\d+$/.test(value) && +value >= least && +value <= most ? +value : undefined),
  };
}

const BYTES_PER_UNIT: Record<string, number> = { '': 1, k: 1024, m: 1024 ** 2, g: 1024 ** 3 };

export function bytes(least: number): Kind<number> {
  return {
    placeholder: 'size',
    expects: `a size of at least ${least} bytes, such as 500000, 512KB or 25MB`,
    read(value) {
      const [, digits, unit = ''] = /^(\d{1,12}) ?([kmg]?)i?b?$/.exec(value.toLowerCase()) ?? [];
      const size = Number(digits) * (BYTES_PER_UNIT[unit] ?? NaN);
      return size >= least ? size : undefined;
    },
  };
}

export function oneOf<const T extends string>(...choices: T[]): Kind<T> {
  return {
    placeholder: choices.join('|'),
    expects: `one of ${choices.join(', ')}`,
    read: (value) => choices.find((choice) => choice.toLowerCase() === value.toLowerCase()),
  };
}

export function listOf(item: Kind<string>, separator: string): Kind<string[]> {
  return {
    ...item,
    separator,
    read(value) {
      const items = value.split(separator).flatMap((part) => (part.trim() ? [item.read(part.trim())] : []));
      return items.every((found) => found !== undefined) ? items : undefined;
    },
  };
}

function webAddress(value: string): URL | undefined {
  const parsed = URL.canParse(value) ? new URL(value) : undefined;
  return parsed && /^https?:$/.test(parsed.protocol) && !parsed.username && !parsed.password ? parsed : undefined;
}

export const url: Kind<string> = {
  placeholder: 'url',
  expects: 'an http or https URL with no user name or password',
  read: (value) => webAddress(value)?.href,
};

export const baseUrl: Kind<string> = {
  placeholder: 'url',
  expects: 'an http or https URL with no user name, password or query, such as http://localhost:8080/fhir',
  read: (value) => (/[?#]/.test(value) ? undefined : webAddress(value)?.href.replace(/\/+$/, '')),
};

export const origin: Kind<string> = {
  placeholder: 'origin',
  expects: 'an origin with no path or wildcard, such as https://app.example.org',
  read(value) {
    const parsed = webAddress(value);
    return parsed && parsed.href === `${parsed.origin}/` && !value.includes('*') ? parsed.origin : undefined;
  },
};

export const header: Kind<string> = {
  placeholder: 'header',
  expects: 'a header in the form "Name: value"',
  read: (value) => (/^[\w-]+: *[!-~][ -~]*$/.test(value) ? value : undefined),
};
