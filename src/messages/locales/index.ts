import { de } from './de.ts';
import { el } from './el.ts';
import { en, type Messages } from './en.ts';
import { eo } from './eo.ts';
import { es } from './es.ts';
import { fa } from './fa.ts';
import { fr } from './fr.ts';
import { he } from './he.ts';
import { hu } from './hu.ts';
import { id } from './id.ts';
import { it } from './it.ts';
import { ja } from './ja.ts';
import { nl } from './nl.ts';
import { ptBr } from './pt-br.ts';
import { ru } from './ru.ts';
import { tr } from './tr.ts';
import { uk } from './uk.ts';
import { vi } from './vi.ts';
import { zhCn } from './zh-cn.ts';

/** The built-in languages by code. Each is a function, so that only those in use are ever built. */
export const locales: Readonly<Record<string, () => Messages>> = {
  de,
  el,
  en: () => en,
  eo,
  es,
  fa,
  fr,
  he,
  hu,
  id,
  it,
  ja,
  nl,
  'pt-br': ptBr,
  ru,
  tr,
  uk,
  vi,
  'zh-cn': zhCn,
};
