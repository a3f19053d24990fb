const characters = (name: string): string => `{${name}, plural, one {# character} other {# characters}}`;

/** The messages of the engine and of the everyday rules, which are all that the small build starts with. */
export const everydayEnglish = {
  invalid: '{field} is not valid. Check it and try again.',
  scalar: '{field} must be a single value.',
  mismatch: '{field} is not part of this form. Leave it out.',
  no_markup: '{field} must be plain text. Remove the HTML tags.',
  too_deep: '{field} is nested too deeply. Simplify it.',

  required: '{field} is required.',
  accepted: '{field} must be accepted.',

  string: '{field} must be text.',
  integer: '{field} must be a whole number, such as 12.',
  numeric: '{field} must be a number, such as 12 or 12.5.',
  out_of_range: '{field} is too large a number.',
  boolean: '{field} must be yes or no.',
  array: '{field} must be a list.',
  object: '{field} must be a group of named values.',

  min_len: `{field} must be at least ${characters('min')} long.`,
  max_len: `{field} must be at most ${characters('max')} long.`,
  exact_len: `{field} must be exactly ${characters('size')} long.`,
  between_len: `{field} must be {min} to ${characters('max')} long.`,

  alpha: '{field} may have only letters.',
  alpha_numeric: '{field} may have only letters and digits.',
  alpha_dash: '{field} may have only letters, hyphens and underscores.',
  alpha_numeric_dash: '{field} may have only letters, digits, hyphens and underscores.',
  alpha_space: '{field} may have only letters and spaces.',
  alpha_numeric_space: '{field} may have only letters, digits and spaces.',

  min_numeric: '{field} must be a number of at least {min}.',
  max_numeric: '{field} must be a number of at most {max}.',
  between_numeric: '{field} must be a number from {min} to {max}.',

  in: '{field} must be {values, or}.',
  contains_list: '{field} must be one of the allowed choices.',
  not_in: '{field} cannot have this value. Choose another.',
  same: '{field} must match {other}.',
  confirmed: '{field} and its confirmation must match.',
  different: '{field} must differ from {others, and}.',

  valid_email: '{field} must be an e-mail address, such as name@example.com.',

  // The label of the input as a whole.
  page_input: 'The input',
};
