// Runs in the page. For each editor: `write` makes a document with its commands, and `load` opens saved HTML in a new
// instance. Both give the HTML that the editor saves, and its own model of the document.
import { Editor } from '@tiptap/core';
import { Details, DetailsContent, DetailsSummary } from '@tiptap/extension-details';
import Highlight from '@tiptap/extension-highlight';
import Image from '@tiptap/extension-image';
import { TaskItem, TaskList } from '@tiptap/extension-list';
import Mention from '@tiptap/extension-mention';
import Subscript from '@tiptap/extension-subscript';
import Superscript from '@tiptap/extension-superscript';
import { TableKit } from '@tiptap/extension-table';
import TextAlign from '@tiptap/extension-text-align';
import { TextStyleKit } from '@tiptap/extension-text-style';
import Youtube from '@tiptap/extension-youtube';
import StarterKit from '@tiptap/starter-kit';
import katex from 'katex';
import Quill from 'quill';
import Trix from 'trix';

const PASTED = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const LINK = 'https://example.org/?a=1&b=2';
const PROSE = 'if a<b & c>d, “café” 日本 👍';

const mount = (tag = 'div') => document.body.appendChild(document.createElement(tag));

// Quill looks for it here, to draw formulas.
window.katex = katex;

const newQuill = () => new Quill(mount(), { modules: { table: true } });

function savedByQuill(quill) {
  // A row's name is made up anew on loading.
  const model = JSON.parse(JSON.stringify(quill.getContents(), (key, value) => (key === 'table' ? true : value)));
  return { html: quill.root.innerHTML, model };
}

const quill = {
  write() {
    const editor = newQuill();
    const marks = {
      ...{ bold: true, italic: true, underline: true, strike: true, code: true, script: 'super', link: LINK },
      ...{ color: '#e60000', background: '#ffff00', font: 'serif', size: 'huge' },
    };
    const lines = [
      ...[{ header: 2 }, { blockquote: true }, { align: 'center' }, { direction: 'rtl' }, { indent: 2 }],
      ...[{ list: 'bullet' }, { list: 'ordered', indent: 1 }, { list: 'checked' }, { list: 'unchecked' }],
      ...[{ 'code-block': 'plain' }, { table: 'row-1' }, { table: 'row-1' }, { table: 'row-2' }, { table: 'row-2' }],
    ];
    editor.setContents([
      ...Object.entries(marks).map(([name, value]) => ({ insert: name, attributes: { [name]: value } })),
      { insert: '\n' },
      ...lines.flatMap((attributes) => [{ insert: PROSE }, { insert: '\n', attributes }]),
      { insert: { image: PASTED }, attributes: { alt: 'Dot', width: '40' } },
      { insert: { formula: 'a<\\sqrt{b^2}' } },
      { insert: '\n' },
      { insert: { video: 'https://www.youtube.com/embed/abcdefghijk' } },
      { insert: 'End\n' },
    ]);
    return savedByQuill(editor);
  },
  load(html) {
    const editor = newQuill();
    editor.setContents(editor.clipboard.convert({ html }));
    return savedByQuill(editor);
  },
};

function newTiptap(content) {
  const extensions = [
    ...[StarterKit, TextStyleKit, TableKit, TaskList, TaskItem, Subscript, Superscript, Mention, Youtube],
    ...[Details, DetailsSummary, DetailsContent, Highlight.configure({ multicolor: true })],
    ...[Image.configure({ allowBase64: true }), TextAlign.configure({ types: ['paragraph'] })],
  ];
  return new Editor({ element: mount(), extensions, content });
}

function savedByTiptap(editor) {
  // A style that is not set is null when written, and '' when loaded.
  const model = JSON.parse(JSON.stringify(editor.getJSON(), (_, value) => (value === '' ? null : value)));
  return { html: editor.getHTML(), model };
}

const tiptap = {
  write() {
    const editor = newTiptap('');
    const commands = [
      ...['Bold', 'Italic', 'Underline', 'Strike', 'Code', 'Subscript', 'Superscript'].map((name) => [`toggle${name}`]),
      ...['Blockquote', 'BulletList', 'OrderedList', 'TaskList'].map((name) => [`toggle${name}`]),
      ['setHeading', { level: 3 }],
      ['setCodeBlock', { language: 'ts' }],
      ['setLink', { href: LINK }],
      ['setHighlight', { color: '#ffc078' }],
      ['setColor', 'rgb(149, 141, 241)'],
      ['setFontFamily', '"Comic Sans MS", cursive'],
      ['setFontSize', '28px'],
      ['setLineHeight', '2'],
      ['setTextAlign', 'right'],
      ['setDetails'],
      ['setHorizontalRule'],
      ['setImage', { src: PASTED, alt: 'Dot' }],
      ['setYoutubeVideo', { src: 'https://www.youtube.com/watch?v=abcdefghijk' }],
      ['insertContent', { type: 'mention', attrs: { id: 'u1', label: 'Kim' } }],
      ['insertTable', { rows: 2, cols: 2 }],
    ];
    for (const [command, argument] of commands) {
      const end = editor.state.doc.content.size;
      const paragraph = { type: 'paragraph', content: [{ type: 'text', text: PROSE }] };
      editor.commands.insertContentAt(end, paragraph);
      editor.commands.setTextSelection({ from: end + 1, to: end + 5 });
      if (!editor.commands[command](argument)) throw new Error(`TipTap did not run ${command}.`);
      if (command === 'toggleTaskList') editor.commands.updateAttributes('taskItem', { checked: true });
    }
    editor.commands.setCellAttribute('colwidth', [120]);
    return savedByTiptap(editor);
  },
  load: (html) => savedByTiptap(newTiptap(html)),
};

function savedByTrix(element) {
  return { html: element.value, model: JSON.parse(JSON.stringify(element.editor.getDocument())) };
}

const trix = {
  write() {
    const element = mount('trix-editor');
    const { editor } = element;
    for (const [name, value] of [['bold'], ['italic'], ['strike'], ['href', LINK]]) {
      editor.activateAttribute(name, value);
      editor.insertString(PROSE);
      editor.deactivateAttribute(name);
    }
    const attachments = [
      { contentType: 'image/gif', filename: 'dot.gif', filesize: 43, url: PASTED, width: 1, height: 1 },
      { contentType: 'application/pdf', filename: 'a<b.pdf', filesize: 5000, url: '/a.pdf', href: '/a.pdf' },
      { contentType: 'text/html', content: '<em>A</em><br>card' },
    ];
    for (const attachment of attachments) editor.insertAttachment(new Trix.Attachment(attachment));
    for (const name of ['heading1', 'quote', 'code', 'bullet', 'number']) {
      editor.insertLineBreak();
      editor.insertLineBreak();
      editor.activateAttribute(name);
      editor.insertString(PROSE);
    }
    return savedByTrix(element);
  },
  load(html) {
    const element = mount('trix-editor');
    element.editor.loadHTML(html);
    return savedByTrix(element);
  },
};

Object.assign(window, { Quill, editors: { quill, tiptap, trix } });
