import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isPasswordName, isSecretName } from '../../src/core/secret-names.ts';

const words = (text) => text.trim().split(/\s+/);

const PASSWORDS = words(`password PASSWD newPassphrase confirm_password password_confirmation passwordConfirm password2
  password_2 password-repeat password_again password_verify`);
const OTHER_SECRETS = words(`password_new passwordNew password_old password_new_confirmation pwd newPwd userpwd pwd2 pw
  pass pass1 new_pass pass_confirm smtp_pass smtpPass SMTP_PASS SMTPPass dbpass pop3_pass passcode secret client_secret
  clientSecret api-secret secret_key aws_secret_access_key`);
const NO_SECRETS =
  words(`password_hint passwordless passport email_confirmation password_ boarding_pass boarding_pass_note
  day_pass bypass compass passenger pass_rate secretary secret_question is_secret trade_secret upward`);

test("a client's name counts only if it plainly says password", () => {
  assert.deepEqual([...PASSWORDS, ...OTHER_SECRETS, ...NO_SECRETS, 'password\n'].filter(isPasswordName), PASSWORDS);
});

test("an author's name counts under the other usual names too", () => {
  const all = [...PASSWORDS, ...OTHER_SECRETS, ...NO_SECRETS];
  assert.deepEqual(all.filter(isSecretName), [...PASSWORDS, ...OTHER_SECRETS]);
});
