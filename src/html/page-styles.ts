import { formStyles } from './styles.ts';

/** The exact content of each page's one `<style>`, which the service hashes for its Content-Security-Policy. */
export const pageStyles: string = `${formStyles}
:root {
  color-scheme: light dark;
  --ground: light-dark(#f3f4f8, #0d0f16);
  --card: light-dark(#fff, #1a1e2b);
  --success: light-dark(#17794a, #6fdba2);
  background: var(--ground); color: light-dark(#191c27, #e9ebf2);
  font: 100%/1.5 system-ui, -apple-system, 'Segoe UI', Roboto, 'Noto Sans', sans-serif;
  -webkit-text-size-adjust: 100%;
}
body { max-inline-size: 42rem; margin: 0 auto; padding: 1.5rem 1rem 4rem; overflow-wrap: anywhere; }
main {
  padding: 2.5rem; border: 1px solid var(--gump-rule); border-radius: 1rem; background: var(--card);
  box-shadow: 0 1px 2px #0000000a, 0 12px 32px -16px #0000001f;
}
main:first-child { margin-block-start: 12vh; text-align: center; }
header { margin-block-end: 1.75rem; }
header:last-child { margin: 0; }
h1 { margin: 0; font-size: 1.75rem; line-height: 1.25; }
header p { margin: .5rem 0 0; color: var(--gump-muted); text-wrap: pretty; }
:is(a, summary):focus-visible { outline: 2px solid var(--gump-accent); outline-offset: 2px; border-radius: .25rem; }
.only-checks, .failure { margin: 0 0 1.75rem; padding: .75rem 1.25rem; border-radius: var(--gump-radius); }
.only-checks { background: var(--ground); color: var(--gump-muted); font-size: .9375rem; }
.failure {
  border: 1px solid var(--gump-danger); outline: 0; font-weight: 600;
  background: color-mix(in srgb, var(--gump-danger) 7%, transparent);
}

nav { position: relative; display: flex; margin-block-end: .5rem; padding-inline: .25rem; font-size: .9375rem; }
nav a, summary { padding-block: .625rem; color: var(--gump-muted); text-decoration: none; cursor: pointer; }
nav a:hover, summary:hover, nav [aria-current] { color: var(--gump-accent); }
.home::before { content: '‹'; margin-inline-end: .5rem; }
.languages { margin-inline-start: auto; }
.languages summary { display: flex; align-items: center; gap: .5rem; list-style: none; }
.languages summary::-webkit-details-marker { display: none; }
.languages summary::after {
  content: ''; width: .3rem; height: .3rem; border: solid; border-width: 0 1px 1px 0;
  transform: translateY(-.1rem) rotate(45deg);
}
.languages div {
  position: absolute; inset-inline-end: 0; z-index: 1; display: grid; grid-template-columns: auto auto; gap: 0 1.5rem;
  padding: .75rem 1.25rem; border: 1px solid var(--gump-rule); border-radius: .75rem; background: var(--card);
  box-shadow: 0 12px 32px -8px #0004;
}
.languages a { padding-block: .375rem; }

.forms { display: grid; gap: .75rem; margin: 0; padding: 0; list-style: none; }
.forms a {
  position: relative; display: grid; gap: .125rem; padding: 1rem 1.25rem; padding-inline-end: 2.5rem;
  border: 1px solid var(--gump-rule); border-radius: .75rem; color: inherit; text-decoration: none;
}
.forms a::after {
  content: '›'; position: absolute; inset-block: 0; inset-inline-end: 1.25rem; align-content: center;
  color: var(--gump-accent); font-size: 1.5rem;
}
.forms a:hover { border-color: var(--gump-accent); }
.forms span { color: var(--gump-muted); font-size: .9375rem; }

.tick {
  display: grid; place-items: center; inline-size: 3rem; block-size: 3rem; margin-block-end: 1rem; border-radius: 50%;
  background: color-mix(in srgb, var(--success) 15%, transparent);
}
.tick::before {
  content: ''; width: .5rem; height: 1rem; border: solid var(--success); border-width: 0 3px 3px 0;
  transform: translateY(-.125rem) rotate(45deg);
}
.cleaned { margin-block-end: 1.75rem; border-block: 1px solid var(--gump-rule); }
.cleaned :is(dl, dd, ul, ol) { margin: 0; padding: 0; list-style: none; }
.cleaned dl > div { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 2.2fr); gap: 0 1rem; padding-block: .625rem; }
.cleaned dl > .group { grid-template-columns: minmax(0, 1fr); }
.cleaned > dl > div + div { border-block-start: 1px solid var(--gump-rule); }
.cleaned :is(dd, li) dl > div { padding-block: .125rem; }
.cleaned ol > li, .cleaned .group > dd > dl {
  margin-block: .5rem; padding-inline-start: min(1rem, 2.5vw); border-inline-start: 2px solid var(--gump-rule);
}
.cleaned dt, .nothing { color: var(--gump-muted); }
.cleaned dd { white-space: pre-wrap; }
.cleaned code { font: .9375em ui-monospace, monospace; }
.cleaned ul { display: flex; flex-wrap: wrap; gap: .375rem; }
.cleaned ul > li { padding-inline: .625rem; border-radius: .375rem; background: var(--ground); }

@media (max-width: 36rem) {
  body { padding: .5rem .625rem 2rem; }
  main { padding: 1.5rem 1.125rem; }
  h1 { font-size: 1.5rem; }
  .cleaned dl > div { grid-template-columns: minmax(0, 1fr); }
}
`;
