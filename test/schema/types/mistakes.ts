// Each line that ends in a comment must fail to compile, with a message that holds the comment's text.
import { defineForm, field } from '../../../src/index.ts';

defineForm({ rules: { a: 'required|intger' } }); // no rule named 'intger'
defineForm({ rules: { a: 'regex,/a|b/|requird' } }); // no rule named 'requird'
defineForm({ rules: { a: ['required', 'max_lenn,3'] } }); // no rule named 'max_lenn'
defineForm({ rules: { a: ['required|integer'] } }); // no rule named 'required|integer'
defineForm({ rules: { a: { required: true, betwen_len: [1, 2] } } }); // no rule named 'betwen_len'
defineForm({ rules: { a: [{ rule: 'alfa', on: 'create' }] } }); // no rule named 'alfa'
defineForm({ rules: { a: field().use('alfa') } }); // no rule named 'alfa'
defineForm({ rules: { a: 'max:3' } }); // no rule named 'max:3'
defineForm({ rules: { a: 'emial' }, dialect: 'laravel' }); // no rule named 'emial'
defineForm({ rules: { a: 'emial' }, shapes: 'loose', cast: false }); // no rule named 'emial'
defineForm({ rules: { a: ['emial', (value) => value === 1] } }); // no rule named 'emial'
defineForm({ rules: {}, filters: { a: 'trimm' } }); // no filter named 'trimm'
defineForm({ rules: {}, filters: { '**': 'required' } }); // no filter named 'required'
defineForm({ rules: {}, finish: { a: 'hash_password' } }); // no filter named 'hash_password'
defineForm({ rules: {}, filter: { a: 'trim' } }); // no option named 'filter'
defineForm({ rules: { a: 'required' } }).parse({}).b; // 'b' does not exist
defineForm({ rules: { a: 'required' } }).run({}).data.a; // possibly 'undefined'
defineForm({ rules: { a: 'required' } }).run({}, { langg: 'de' }); // 'langg' does not exist
field().maxLenn(3); // 'maxLenn' does not exist
defineForm({ forms: { text: { rules: {} } }, rules: { a: 'form,txet' } }); // no form named 'txet'
defineForm({ forms: { text: { rules: {} } }, rules: { a: 'form_by,type;text;imag' } }); // no form named 'imag'
defineForm({ forms: { text: { rules: { a: 'requird' } } }, rules: {} }); // no rule named 'requird'
defineForm({ aliases: { name: 'required|alfa' }, rules: {} }); // no rule named 'alfa'
defineForm({ aliases: { a: 'b', b: 'required|a' }, rules: { c: 'a' } }); // stands for itself
defineForm({ aliases: { name: 'alpha' }, rules: { a: 'name,3' } }); // takes no parameters
defineForm({ rules: { a: 'required' } }).extend({ rules: { b: 'alfa' } }); // no rule named 'alfa'
defineForm({ rules: { a: 'required' } }).pick('b'); // '"b"' is not assignable
defineForm({ rules: { a: 'required' } }).omit('b'); // '"b"' is not assignable
