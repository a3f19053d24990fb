import { filterCases } from '../validators/cases.ts';

const day = { year: 2031, month: ' 05 ' };

filterCases('default,draft', {
  turns: [
    [undefined, 'draft'],
    ['', 'draft'],
    [[], 'draft'],
    [0, 0],
    [' ', ' '],
  ],
});
filterCases('set_to,web', {
  turns: [
    [undefined, 'web'],
    [['app'], 'web'],
  ],
});
filterCases('copy_from,post.title', {
  beside: { post: { title: 'Tea' } },
  turns: [
    [undefined, 'Tea'],
    ['a', 'Tea'],
  ],
});
filterCases('combine,-;year;month', { beside: day, turns: [[undefined, '2031-05']] });
filterCases('combine,%s/%s/%s;month;year', { beside: day, turns: [['a', '05/2031/']] });
filterCases('combine,-;year;month', {
  turns: [
    ['kept', 'kept'],
    [undefined, undefined],
  ],
});
filterCases('split', {
  turns: [
    ['a, b,,c ', ['a', 'b', 'c']],
    ['', []],
    [7, ['7']],
    [['a,b'], ['a,b']],
    [null, null],
  ],
});
filterCases('split,/', { turns: [['a,b/c', ['a,b', 'c']]] });
filterCases('to_array', {
  turns: [
    ['a', ['a']],
    [0, [0]],
    ['', []],
    [null, []],
    [['a'], ['a']],
  ],
});
filterCases('file_name', {
  turns: [
    [new File(['a'], 'a.txt'), 'a.txt'],
    ['typed', 'typed'],
  ],
});
