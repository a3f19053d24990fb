import { param } from '../core/params.ts';

/** A locale that Intl has data for, written with `-` or `_`. */
export const locale = param('a locale, such as de or fr-CH', (written) => {
  try {
    return Intl.NumberFormat.supportedLocalesOf(written.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
});
