const SECRET_NAME =
  /pass(?:word|wd|phrase)(?:[-_ ]?(?:confirm(?:ation|ed)?|repeat(?:ed)?|retype|again|verify|verification|\d+))?$/i;

/** Whether a field's name says that it holds a password or the confirmation of one, which must stay as typed. */
export function isSecretName(key: string): boolean {
  return SECRET_NAME.test(key);
}
