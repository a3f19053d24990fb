import { parseExactJson, stringEnd } from '../decoding/json.ts';
import { BodyError, tooManyValues } from './errors.ts';
import type { BodyLimits } from './limits.ts';

const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

export function parseJson(text: string, limits: BodyLimits): unknown {
  checkLimits(text, limits);
  try {
    return parseExactJson(text);
  } catch (error) {
    // The engine's own message quotes the body, so only the position is taken from it.
    const position = / at position \d+(?=$| \(line [^"]*$)/.exec(String(error))?.[0] ?? '';
    throw new BodyError('malformed_json', `The body is not valid JSON${position}.`);
  }
}

/** Measures the text before it is parsed, so that nothing is built for a body that is refused. */
function checkLimits(text: string, limits: BodyLimits): void {
  let depth = 0;
  let values = 0;
  let justOpened = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code <= SPACE) continue;
    const closes = code === CLOSE_ARRAY || code === CLOSE_OBJECT;
    const startsValue = code === COMMA || (justOpened && !closes);
    if (startsValue && ++values > limits.values) throw tooManyValues(limits.values);
    justOpened = code === OPEN_ARRAY || code === OPEN_OBJECT;
    if (justOpened && ++depth > limits.depth) {
      throw new BodyError('too_deep', `The JSON is nested deeper than the limit of ${limits.depth} levels.`);
    }
    if (closes) depth--;
    if (code === QUOTE) index = stringEnd(text, index) - 1;
  }
}
