// What the small build leaves out, known by name alone, so that an error can give the import.
import { camelCase, nameKey } from '../core/names.ts';
import { serving } from '../messages/texts.ts';
import type * as packs from '../packs/index.ts';
import type { Topic } from '../plan/lexicon.ts';

export type PackName = keyof typeof packs;

/**
 * How the `nameKey` of a pack's rules and filters begins. The first pack that matches has the name. These are as short
 * as they can be, since every user of the small build pays for them, and a test holds them to the packs.
 */
const STEPS: Readonly<Partial<Record<PackName, RegExp>>> = {
  files: /^(?:requiredfile|file$|filebytes|upload|extension|maxfile|mime|image|dimensions)/,
  lists:
    /^(?:(?:valid|required|in|to)?array|list|object|type|\w+items|enummulti|containsall|doesntcontain$|distinct|copyfrom|combine|split|filename)/,
  conditions:
    /^(?:(?:required|accepted|optional|skip)(?:if|unless|w|to|one)|requires|exclude|present|missing|prohibit|declined|allow|filled|isset|(?:is|not)(?:empty|blank))/,
  text: /^(?:m..(?:text|words)|word|alnumwith|latin|ascii|encoding|hex$|(?:low|upp)ercase|no(?:w|sql|xss|tcon|teq|rm|ise)|special|valid(?:name|html)|str(?:ee|ong|ip)|starts|ends|doesnt(?:s|e|containtext)|containstext|equal(?:to|s$)|truncate|(?:pre|ap)pend|msword|rmpunct|sanitize[es]|uc|html(?:enc|s)|nl2br)/,
  numbers:
    /^(?:(?:great|less)(?:er)?than$|exact[nv]|notbetween|multiple|decimal|(?:is)?natural|nonzero|isnumeric|even|odd|prime|port|(?:m..)?digits|(?:min|max|size|between|[gl]te?)$|whole|(?:int|float)val|round|abs|sanitize)/,
  forms: /^form(?:by)?$/,
  dates: /^(?:(?:any|valid|future|past|to|iso)?date|(?:valid)?time|before|after|business|minage)/,
  patterns: /^(?:not)?regex/,
  network: /^(?:(?:valid|active|social)?url(?:$|exists)|(?:email)?domain|fqdn|(?:valid)?ip|mac)/,
  formats:
    /^(?:uuid|guid|ulid|hash|base64|jwt|(?:valid)?json|...color|social|camel|snake|url|validcc|luhn|credit|iban|currency|country|language|phonenumber|latitude|longitude|coordinates)/,
  contacts: /^(?:postal|phone)/,
  database: /^(?:(?:site)?unique|exists)/,
  secrets: /^(?:(?:onetime)?token|(?:is)?captcha|(?:current)?password|digest|md5|sha)/,
  richText: /^(?:html|basictags)/,
  slugs: /^slug/,
};

const FEATURES: Readonly<Record<string, PackName>> = {
  forms: 'forms',
  aliases: 'forms',
  finish: 'forms',
  checks: 'conditions',
  dialect: 'dialects',
  faithful: 'dialects',
  delimiters: 'dialects',
  dns: 'network',
};

const LANGUAGES = 'de el eo es fa fr he hu id it ja nl pt-br ru tr uk vi zh-cn';

/** A language's pack comes from an entry point of its own. */
export function wordsToAdd(name: string, pack: string, from = 'packs'): string {
  return `"${name}" is not in the small build. Add it with: import { ${pack} } from 'gump-ts/${from}'; use(${pack});`;
}

/** The words that add a name, unless the pack that might have it is among those `used`. */
export function howToAdd(topic: Topic, name: string, used: ReadonlySet<string>): string | undefined {
  const unlessUsed = (pack: string | undefined, from?: string): string | undefined =>
    pack === undefined || used.has(pack) ? undefined : wordsToAdd(name, pack, from);
  if (topic === 'feature') return unlessUsed(FEATURES[name]);
  if (topic === 'step') return unlessUsed(Object.entries(STEPS).find(([, steps]) => steps.test(nameKey(name)))?.[0]);
  const [code] = serving(name, LANGUAGES.split(' '));
  return unlessUsed(code && camelCase(code.replace('-', '_')), `locales/${code}`);
}
