import { filterCases } from '../validators/cases.ts';

filterCases('trim', {
  turns: [
    ['\u00a0\t a b\u200b\0\n', 'a b'],
    [7, '7'],
    [
      [' a', { b: 'c ' }],
      ['a', { b: 'c' }],
    ],
    [null, null],
    [true, true],
  ],
});
filterCases('trim,/😀', {
  turns: [
    ['/😀 a/b//', ' a/b'],
    ['😁', '😁'],
    ['//', ''],
  ],
});
filterCases('ltrim', {
  turns: [
    ['  a ', 'a '],
    ['  ', ''],
  ],
});
filterCases('rtrim,0', { turns: [['0100', '01']] });
filterCases('squish', { turns: [[' a \n\u00a0b  c ', 'a b c']] });
filterCases('lower_case', { turns: [['ÅSA Я', 'åsa я']] });
filterCases('strtolower', { turns: [['AB', 'ab']] });
filterCases('upper_case', { turns: [['maß é', 'MASS É']] });
filterCases('strtoupper', { turns: [['ab', 'AB']] });
filterCases('ucfirst', {
  turns: [
    ['élan vITAL', 'Élan vITAL'],
    ['', ''],
  ],
});
filterCases('ucwords', { turns: [["élan\to'dea-ray", "Élan\tO'dea-ray"]] });
filterCases('normalize', {
  turns: [
    ['e\u0301ﬁ', 'éﬁ'],
    [`x${'\u0323'.repeat(31)}`, `x${'\u0323'.repeat(30)}\u034f\u0323`],
  ],
});
filterCases('normalize,nfkc', { turns: [['ﬁ１', 'fi1']] });
filterCases('truncate,3', {
  turns: [
    ['abc', 'abc'],
    ['🌍🌍🌍🌍', '🌍🌍🌍'],
  ],
});
filterCases('truncate,3;…', {
  turns: [
    ['abc', 'abc'],
    ['abcd', 'ab…'],
  ],
});
filterCases('truncate,2;...', { turns: [['abc', '..']] });
filterCases('prepend,#', {
  turns: [
    [0, '#0'],
    ['', ''],
  ],
});
filterCases('append,.md', {
  turns: [
    ['a', 'a.md'],
    ['', ''],
  ],
});
filterCases('ms_word_characters', { turns: [['“It’s ‘1–2’…” — ok', `"It's '1-2'..." — ok`]] });
filterCases('rmpunctuation', { turns: [["¿It's (5.5%) off-peak, $2+€1?", "It's 5.5% off-peak $2+€1"]] });
filterCases('noise_words', {
  turns: [
    [" It's the the  Year of 9 x Cats ", 'Year Cats'],
    ['when will others use 10', 'when will others use 10'],
  ],
});
filterCases('slug', {
  turns: [
    ['  Bo’s Café & Bar! ', 'bos-cafe-and-bar'],
    ['Щука_2.0', 'shchuka-2-0'],
    ['你好 🎉', 'ni-hao'],
    ['5 €', '5-eur'],
    ['?!', ''],
  ],
});
filterCases('sanitize_email', { turns: [[' <bö+x@[a].test>/\n', 'b+x@[a].test']] });
