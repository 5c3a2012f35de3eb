const [QUOTE, BACKSLASH, COMMA] = [0x22, 0x5c, 0x2c];
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST] = [0x7b, 0x7d, 0x5b, 0x5d];
const BEFORE_THE_LIST = /^"entry"\s*:\s*$/;

interface EntryList {
  /** Of its opening bracket, and past its closing one. */
  start: number;
  end: number;
  items: Uint8Array[];
}

/**
 * Finds the `entry` list of a JSON object in UTF-8, and checks nothing: that is for whoever parses the parts. Undefined
 * unless there is one such list, with something in it, and no more than `mostValues` values in all.
 */
export function findEntries(bytes: Uint8Array, mostValues: number): EntryList | undefined {
  if (bytes[0] !== OPEN_OBJECT) return undefined;
  let list: EntryList | undefined;
  let isInList = false;
  let [depth, values, lastString, itemStart] = [0, 0, 0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      lastString = at;
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
      // A second `entry`, however it is spelled, would be the one that counts.
      if (depth === 1 && list && isEntryKey(bytes.subarray(lastString, at + 1))) return undefined;
    } else if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
      values++;
      if (++depth !== 2 || byte !== OPEN_LIST || !BEFORE_THE_LIST.test(textOf(bytes.subarray(lastString, at))))
        continue;
      [list, isInList, itemStart] = [{ start: at, end: 0, items: [] }, true, at + 1];
    } else if (byte === COMMA || byte === CLOSE_OBJECT || byte === CLOSE_LIST) {
      if (list && isInList && depth === 2) {
        list.items.push(bytes.subarray(itemStart, at));
        itemStart = at + 1;
        isInList = byte === COMMA;
        if (byte === CLOSE_LIST) list.end = at + 1;
      }
      if (byte === COMMA) values++;
      else depth--;
    }
    if (values > mostValues) return undefined;
  }
  const isEmpty = list?.items.length === 1 && !list.items[0]?.includes(OPEN_OBJECT);
  return list?.end && !isEmpty ? list : undefined;
}

const textOf = (bytes: Uint8Array) => Buffer.from(bytes.subarray(0, 100)).toString();

const isEntryKey = (quoted: Uint8Array) => /^"entry"$|\\u00/.test(textOf(quoted));
