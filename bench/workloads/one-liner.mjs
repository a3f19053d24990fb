import Validatorjs from 'validatorjs';
import { Gump } from '../../dist/index.js';
import { race, report } from '../measure.mjs';
import { inputs, validatorjsRules } from './sign-up.mjs';

const asErrors = (messages) => ({ errors: messages.map((message) => ({ message })) });

const contenders = {
  'gump-ts': {
    run(data) {
      const verdict = Gump.isValid(data, {
        name: 'required|between_len,2;60',
        username: 'required|alpha_numeric|between_len,3;20',
        email: 'required|valid_email',
        password: 'required|between_len,8;72',
        age: 'required|integer|between_numeric,13;120',
        plan: 'required|in,free;team;enterprise',
        bio: 'required|max_len,200',
      });
      return verdict === true ? { data } : asErrors(verdict);
    },
  },
  validatorjs: {
    run(data) {
      const validation = new Validatorjs(data, validatorjsRules());
      return validation.passes() ? { data } : asErrors(Object.values(validation.errors.all()).flat());
    },
  },
};

export const workloads = {
  async 'one-liner'() {
    const expected = (input) => (inputs.clean.includes(input) ? { data: input } : { errors: 3 });
    report(
      await race({ contenders, inputs: inputs.clean, probes: inputs.invalid, expected, readData: (data) => data.age }),
      6,
    );
  },
};
