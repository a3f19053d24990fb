import { languages } from './languages.ts';
import { Phrasebook } from './phrasebook.ts';

/** What says the texts of pages and answers for a form. The phrasebook of one from `gump-ts/lite` may lack them. */
export const pageTexts = ({ lang }: Phrasebook): Pick<Phrasebook, 'say'> => new Phrasebook(languages, lang, [], []);
