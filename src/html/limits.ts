// A short post can name any number of rows at any depth, and each becomes a row's worth of HTML.

export const MAX_ROWS = 5000;

/** How many rows that sent nothing are drawn on the word of a button's number. */
export const MAX_SILENT_ROWS = 50;

/** What is a little too deep for its form is still drawn, so that it can be mended. */
export const SPARE_LEVELS = 8;

/** A form is drawn whole or not at all, since what is left out of a page is lost when that is sent. */
export class TooLargeToDraw extends RangeError {}
