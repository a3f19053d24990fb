// A short post can name any number of rows at any depth, and each becomes a row's worth of HTML.

export const MAX_ROWS = 5000;

/** What is a little too deep for its form is still drawn, so that it can be mended. */
export const SPARE_LEVELS = 8;

/** A form is drawn whole or not at all, since what is left out of a page is lost when that is sent. */
export class TooLargeToDraw extends RangeError {}
