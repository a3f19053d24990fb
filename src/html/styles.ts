/** Styles for what `renderForm` and `renderField` draw. They follow the page's `color-scheme`, and touch nothing else. */
export const formStyles: string = `
:where(:root) {
  --gump-accent: light-dark(#3b4fd8, #9aa8ff);
  --gump-on-accent: light-dark(#fff, #10142e);
  --gump-danger: light-dark(#b4231f, #ff9d96);
  --gump-muted: light-dark(#5b6274, #a3aabd);
  --gump-border: light-dark(#8a91a3, #687087);
  --gump-rule: light-dark(#e0e3eb, #303648);
  --gump-input: light-dark(#fff, #12151f);
  --gump-radius: .5rem;
}
@supports not (color: light-dark(#000, #fff)) {
  :where(:root) {
    --gump-accent: #5668ee; --gump-on-accent: #fff; --gump-danger: #d9403a; --gump-muted: GrayText;
    --gump-border: #8a91a3; --gump-rule: #8a91a355; --gump-input: Field;
  }
}
.gump-form, .gump-form *, .gump-control * { box-sizing: border-box; }
.gump-form { overflow-wrap: anywhere; text-wrap: pretty; }
.gump-control, .gump-group { min-inline-size: 0; margin: 0 0 1.375rem; padding: 0; border: 0; }
.gump-label { display: block; margin-block-end: .375rem; padding: 0; font-weight: 600; }
.gump-optional { margin-inline-start: .25rem; color: var(--gump-muted); font-size: .875em; font-weight: 400; }
.gump-hint p, .gump-error p, .gump-removed p { margin: 0; font-size: .875em; }
.gump-hint { margin-block: -.25rem .5rem; color: var(--gump-muted); }
.gump-removed {
  margin-block-start: .375rem; padding-inline-start: .625rem; border-inline-start: 3px solid #d99a00;
  overflow-wrap: anywhere; white-space: normal;
}
.gump-removed p + p { margin-block-start: .25rem; }
.gump-error { margin-block-start: .375rem; color: var(--gump-danger); font-weight: 500; }

.gump-control > :is(input, select, textarea) {
  display: block; inline-size: 100%; min-block-size: 2.75rem; margin: 0; padding: .5rem .75rem;
  border: 1px solid var(--gump-border); border-radius: var(--gump-radius);
  background-color: var(--gump-input); color: inherit; font: inherit;
}
.gump-control > textarea { resize: vertical; }
.gump-control > :is([type=date], [type=time], [type=month], [type=number]) { max-inline-size: 14rem; }
.gump-control > [type=datetime-local] { max-inline-size: 20rem; }
.gump-control > select:not([multiple]) {
  appearance: none; padding-inline-end: 2.5rem;
  background-image: linear-gradient(45deg, transparent 50%, currentColor 50%),
    linear-gradient(135deg, currentColor 50%, transparent 50%);
  background-position: right 1.3rem center, right 1rem center; background-size: .3rem .3rem; background-repeat: no-repeat;
}
.gump-control > select:not([multiple]):dir(rtl) { background-position: left 1rem center, left 1.3rem center; }
.gump-control > [type=file] { padding: .5rem; border-style: dashed; color: var(--gump-muted); }
.gump-control > [aria-invalid=true] { border-color: var(--gump-danger); box-shadow: inset 0 0 0 1px var(--gump-danger); }
.gump-control, .gump-control > *, .gump-control input, .gump-group, .gump-add { scroll-margin-block: 5rem; }
:is(.gump-control :is(input, select, textarea), .gump-submit, .gump-add, .gump-remove):focus-visible {
  outline: 2px solid var(--gump-accent); outline-offset: 2px;
}

.gump-choices { display: flex; flex-wrap: wrap; gap: 0 1.5rem; }
.gump-choice { display: flex; gap: .625rem; inline-size: fit-content; padding-block: .375rem; cursor: pointer; }
.gump-choice input { flex: none; inline-size: 1.25em; block-size: 1.25em; margin: .125em 0 0; font: inherit; accent-color: var(--gump-accent); }
.gump-choice [aria-invalid=true] { outline: 2px solid var(--gump-danger); outline-offset: 1px; }
.gump-box > :is(.gump-hint, .gump-error, .gump-removed) { margin-block: -.25rem 0; margin-inline-start: 1.875em; }

.gump-group { padding: .75rem 1rem 1rem; border: 1px solid var(--gump-rule); border-radius: var(--gump-radius); }
.gump-group > legend { margin: 0 -.375rem; padding-inline: .375rem; }
.gump-group > :last-child { margin-block-end: 0; }
.gump-row { position: relative; display: flex; align-items: start; gap: .5rem; }
.gump-row > :first-child { flex: 1; margin-block-end: 1rem; }
.gump-row > .gump-group { padding: .5rem 0 1rem; border-width: 0 0 1px; border-radius: 0; }
.gump-row > .gump-group > legend { padding-block: .5rem 0; padding-inline-end: 3.25rem; color: var(--gump-muted); font-weight: 400; }
.gump-row .gump-control { margin-block-end: .75rem; }
.gump-add, .gump-remove, .gump-control ::file-selector-button {
  padding: .375rem .875rem; border: 0; border-radius: var(--gump-radius); cursor: pointer;
  background: color-mix(in srgb, var(--gump-accent) 12%, transparent); color: var(--gump-accent);
  font: inherit; font-weight: 600;
}
.gump-control ::file-selector-button { margin-inline-end: .75rem; }
.gump-adds { display: flex; flex-wrap: wrap; gap: .5rem; }
.gump-form > .gump-adds { margin-block-end: 1.375rem; }
.gump-add { min-block-size: 2.75rem; }
.gump-remove { flex: none; inline-size: 2.75rem; block-size: 2.75rem; margin-block-start: 1.875rem; padding: 0; font-size: 1.25rem; font-weight: 400; }
.gump-group + .gump-remove { position: absolute; inset-inline-end: 0; margin: 0; }

/* A block is a card. Those within it hang on a line, which costs a tree little of its width at each level. */
.gump-group:has(> .gump-row > .gump-block), .gump-block .gump-group:has(> .gump-adds) { padding: 0; border: 0; }
.gump-group:has(> .gump-row > .gump-block) > legend, .gump-block .gump-group:has(> .gump-adds) > legend { margin-block-end: .375rem; }
.gump-group > .gump-hint { margin-block-end: .625rem; }
.gump-row > .gump-block:first-child {
  margin-block-end: .75rem; padding: 0 1rem 1rem; border-width: 1px; border-radius: var(--gump-radius);
  background: color-mix(in srgb, var(--gump-muted) 5%, transparent);
}
.gump-row > .gump-block > legend {
  float: inline-start; inline-size: 100%; margin: 0; padding-block: .75rem; padding-inline: 0 2.75rem;
  color: var(--gump-accent); font-weight: 600;
}
.gump-row > .gump-block > legend ~ * { clear: both; }
.gump-row .gump-block > :last-child { margin-block-end: 0; }
.gump-block + .gump-remove { inset-block-start: .125rem; inset-inline-end: .125rem; background: none; color: var(--gump-muted); }
.gump-block + .gump-remove:hover { color: var(--gump-danger); }
.gump-block .gump-row > .gump-block:first-child {
  padding-block: 0; padding-inline: min(1rem, 2.5vw) 0; border-width: 0; border-inline-start-width: 2px;
  border-color: color-mix(in srgb, var(--gump-accent) 35%, transparent); border-radius: 0; background: none;
}
.gump-block .gump-block > legend { padding-block: .25rem .5rem; }
.gump-block .gump-block + .gump-remove { inset-block-start: -.375rem; inset-inline-end: -.875rem; }
.gump-block .gump-add { font-size: .875em; }
.gump-single { margin-block-end: 1.375rem; }

.gump-summary {
  margin-block-end: 1.75rem; padding: 1rem 1.25rem; border: 1px solid var(--gump-danger); outline: 0;
  border-radius: var(--gump-radius); background: color-mix(in srgb, var(--gump-danger) 7%, transparent);
}
.gump-summary h2 { margin: 0 0 .5rem; font-size: 1em; }
.gump-summary ul { display: grid; gap: .25rem; margin: 0; padding-inline-start: 1.125rem; color: var(--gump-danger); font-size: .9375em; }
.gump-summary a { color: inherit; text-underline-offset: .2em; }

.gump-submit {
  display: inline-block; box-sizing: border-box; min-inline-size: 9rem; padding: .6875rem 1.5rem; border: 0;
  border-radius: var(--gump-radius); background: var(--gump-accent); color: var(--gump-on-accent);
  font: inherit; font-weight: 600; text-align: center; text-decoration: none; cursor: pointer;
}
:is(.gump-submit, .gump-add, .gump-remove):hover { filter: brightness(1.12); }
@media (max-width: 36rem) { .gump-submit { inline-size: 100%; } }
@media (forced-colors: active) {
  .gump-submit, .gump-add, .gump-remove { border: 1px solid; }
  .gump-control > select:not([multiple]) { appearance: auto; }
}
`;
