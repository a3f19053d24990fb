import { cases } from './cases.ts';

const forms = { text: { rules: { body: 'required' } }, image: { rules: { src: 'required|valid_url' } } };

cases('form,text', {
  forms,
  valid: [{ body: 'Hello' }, undefined],
  invalid: ['Hello', 7],
  says: /group of named values/,
});

cases('form_by,type;text;image', {
  forms,
  valid: [{ type: 'text', body: 'Hello' }, { type: 'image', src: 'https://example.com/a.png' }, undefined],
  invalid: ['text', ['text']],
  says: /group of named values/,
});
