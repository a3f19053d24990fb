const PASSWORD_NAME =
  /pass(?:word|wd|phrase)(?:[-_ ]?(?:confirm(?:ation|ed)?|repeat(?:ed)?|retype|again|verify|verification|\d+))?$/i;

/** Words that may follow a secret's name without changing what it holds. */
const QUALIFIER = `new old current confirm confirmation confirmed conf repeat repeated retype again verify verification
  check first second plain plaintext raw input \\d+`;
/** `pass` is also a ticket, so it counts only by itself or after a word for whose password it is. */
const OWNER = `${QUALIFIER} my your user admin root master account login auth basic app api client db database sql mysql pg
  postgres mongo redis amqp mqtt smtp imap pop mail email ftp sftp ssh ldap bind proxy http vpn wifi key cert keystore`;

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;

const SECRET_WORDS = new RegExp(
  `(?:pass ?(?:word|wd|phrase|code)|(?:^| )(?:${anyOf(OWNER)}?(?:pwd?|pswd)|(?<!(?:is|top|trade) )secret(?: access)?(?: key)?)|` +
    `(?:^|(?:^| )${anyOf(OWNER)} ?(?:\\d+ )?)pass)(?: ${anyOf(QUALIFIER)})*$`,
);

/** Whether a name that a client may have chosen is a password's, or its confirmation's. The list is kept short. */
export function isPasswordName(key: string): boolean {
  return PASSWORD_NAME.test(key);
}

/** Whether a name that the form's author chose is a secret's, as `smtp_pass`, `newPwd` and `client_secret` are. */
export function isSecretName(name: string): boolean {
  if (!/pass|pw|pswd|secret/i.test(name)) return false;
  const words = name.replace(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z])(?=[A-Z][a-z]|\d)|[-_ ]+/g, ' ');
  return isPasswordName(name) || SECRET_WORDS.test(words.toLowerCase());
}
