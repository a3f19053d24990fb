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

filterCases('trim', {
  turns: [
    ['\u200e\u202akim@example.com\u202c\u200f', 'kim@example.com'],
    ['\u061c \u2066a\u200eb\u2069\u00ad\u200d', 'a\u200eb'],
    ['\u3164', ''],
    ['അവന്\u200d ', 'അവന്\u200d'],
    ['❤️', '❤️'],
  ],
});
filterCases('ltrim', { turns: [['\u200fa\u200f', 'a\u200f']] });
filterCases('rtrim', { turns: [['\u200fa\u200f', '\u200fa']] });
filterCases('squish', { turns: [['\u200e a\u3000 b \u200e', 'a b']] });
filterCases('upper_case,tr', { turns: [['istanbul ılık', 'İSTANBUL ILIK']] });
filterCases('upper_case,el', { turns: [['Αθήνα', 'ΑΘΗΝΑ']] });
filterCases('lower_case,tr_TR', { turns: [['İSTANBUL ILIK', 'istanbul ılık']] });
filterCases('ucwords', {
  turns: [
    ['ნინო ბერიძე', 'ნინო ბერიძე'],
    ['ǆep ﬁne', 'ǅep Fine'],
  ],
});
filterCases('ucwords,tr', { turns: [['izmir ılık', 'İzmir Ilık']] });
filterCases('ucfirst', { turns: [['თბილისი', 'თბილისი']] });
filterCases('ucfirst,el', { turns: [['άλφα', 'Άλφα']] });
filterCases('truncate,3', {
  turns: [
    ['🇯🇵🇫🇷', '🇯🇵'],
    ['abe\u0301', 'ab'],
    ['a👩\u200d💻', 'a'],
    ['ab👍🏽', 'ab'],
    ['👨\u200d👩\u200d👧', ''],
    ['ab\r\nc', 'ab'],
  ],
});
filterCases('truncate,4;…', {
  turns: [
    ['🇯🇵🇫🇷🇩🇪', '🇯🇵…'],
    ['🇯🇵🇫🇷', '🇯🇵🇫🇷'],
  ],
});
filterCases('slug', {
  turns: [
    ['Go 🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f} go', 'go-go'],
    ['Top 1\ufe0f\u20e3 👩\u200d💻 Donau\u00addampf', 'top-1-donaudampf'],
  ],
});
