const textarea = document.querySelector('textarea[name=body]');
const box = document.createElement('div');
textarea.after(box);

const quill = new Quill(box, { theme: 'snow' });
quill.setContents(quill.clipboard.convert({ html: textarea.value }));
textarea.form.addEventListener('submit', () => {
  textarea.value = quill.root.innerHTML;
});

// A browser will not send a form that has a required field out of sight.
textarea.required = false;
textarea.style.display = 'none';
