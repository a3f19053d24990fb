import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isSecretName } from '../../src/core/secret-names.ts';

test('isSecretName', () => {
  const secret = `password PASSWD newPassphrase confirm_password password_confirmation passwordConfirm password2
    password_2 password-repeat password_again password_verify`;
  for (const name of secret.split(/\s+/)) assert.equal(isSecretName(name), true, name);
  for (const name of ['password_hint', 'passwordless', 'passport', 'email_confirmation', 'password_', 'password\n']) {
    assert.equal(isSecretName(name), false, name);
  }
});
