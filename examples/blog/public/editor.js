const textarea = document.querySelector('textarea[name=body]');
const box = document.createElement('div');
textarea.after(box);

const quill = new Quill(box, { theme: 'snow' });
quill.setContents(quill.clipboard.convert({ html: textarea.value }));
textarea.form.addEventListener('submit', () => {
  textarea.value = quill.root.innerHTML;
});

// The editor takes the textarea's place. A browser will not send a form that has a required field out of sight.
Object.assign(quill.root, { id: textarea.id, role: 'textbox', ariaLabel: textarea.labels[0].textContent });
Object.assign(textarea, { id: '', required: false, style: 'display: none' });
