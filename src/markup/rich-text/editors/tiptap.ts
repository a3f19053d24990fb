import type { Allowances } from '../allowances.ts';

const VIDEO_OPTIONS = `autoplay cclanguage ccloadpolicy disablekbcontrols enableiframeapi endtime interfacelanguage
  ivloadpolicy loop modestbranding origin playlist progressbarcolor rel muted parent time scrolling`;

/** TipTap 2 and 3, with the starter kit and the official extensions. */
export const tiptap: Allowances = {
  tags: 'audio source',
  attributes: `id data-id data-toc-id mark.data-color td.colwidth th.colwidth td.data-colwidth th.data-colwidth
    span.data-type=mention span.data-label span.data-mention-suggestion-char
    span.data-type=emoji span.data-name img.draggable=false img.align
    span.data-type=inline-math span.data-latex div.data-type=block-math div.data-latex
    div.data-type=detailsContent div.data-type=horizontalRule input.aria-label
    div.data-youtube-video div.data-twitch-video iframe.start
    audio.loop audio.muted audio.autoplay audio.preload audio.controlslist audio.crossorigin`,
  classes: 'mention tableWrapper details',
  // It reads a video's options from its own settings.
  incidental: VIDEO_OPTIONS.replace(/\S+/g, 'iframe.$&'),
};
