/** One thing that cleaning took out. `what` is its name (`script`, `img.onerror`, `data:`, `U+0000`), never a value. */
export interface Loss {
  readonly kind: 'tag' | 'attribute' | 'style' | 'comment' | 'url' | 'character' | 'keys';
  readonly what: string;
}

/**
 * What a filter returns in place of bare text when it took something out, so that clean text pays for no report.
 * The run drops repeats among the losses, and cuts long names.
 */
export class Cleaned {
  constructor(
    readonly text: string,
    readonly losses: readonly Loss[],
  ) {}
}

/** The text alone, for a caller that has nobody to tell. */
export function cleanText<Other>(result: Other | Cleaned): Other | string {
  return result instanceof Cleaned ? result.text : result;
}
