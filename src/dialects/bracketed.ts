import { regexEnd } from '../php-patterns/delimiters.ts';
import { takesRegex } from './delimited.ts';
import type { Grammar, Written } from './dialect.ts';

/** The grammar of `name[a,b]|name` and `name(a,b)`. `readParam` may give a parameter a special meaning. */
export function bracketed(open: string, close: string, readParam: (text: string) => unknown = (text) => text): Grammar {
  function one(text: string): Written {
    const rule = text.trim();
    const start = rule.indexOf(open);
    if (start === -1 || !rule.endsWith(close)) return { name: rule, params: [] };
    const [name, inner] = [rule.slice(0, start), rule.slice(start + 1, -1)];
    if (takesRegex(name)) return { name, params: [inner] };
    return { name, params: inner === '' ? [] : inner.split(',').map((each) => readParam(each)) };
  }

  /** A `|` inside brackets belongs to the parameter. */
  function ruleEnd(text: string, start: number): number {
    const [pipe, bracket] = [`${text}|`.indexOf('|', start), text.indexOf(open, start)];
    if (bracket === -1 || bracket > pipe) return pipe;
    const isRegex = takesRegex(text.slice(start, bracket));
    const from = (isRegex ? regexEnd(text, bracket + 1, (at) => text[at] === close) : undefined) ?? bracket;
    const end = text.indexOf(close, from);
    return end === -1 ? pipe : `${text}|`.indexOf('|', end);
  }

  function all(text: string): Written[] {
    const rules: Written[] = [];
    for (let start = 0, end = 0; start < text.length; start = end + 1) {
      end = ruleEnd(text, start);
      rules.push(one(text.slice(start, end)));
    }
    return rules;
  }

  return { all, one };
}
