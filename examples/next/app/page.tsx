'use client';

import { useActionState } from 'react';
import { type PostState, savePost } from './actions';

interface FieldProps {
  name: string;
  label: string;
  state: PostState;
  as?: 'input' | 'textarea';
  type?: 'file';
}

function Field({ name, label, state, as: Control = 'input', type }: FieldProps) {
  const error = state.errors?.[name]?.[0];
  return (
    <p>
      <label htmlFor={name}>{label}</label>{' '}
      <Control
        id={name}
        name={name}
        type={type}
        defaultValue={state.typed?.[name]}
        aria-invalid={error !== undefined}
        aria-describedby={`${name}-error`}
      />{' '}
      <span id={`${name}-error`} aria-live="polite">
        {error}
      </span>
    </p>
  );
}

export default function NewPost() {
  const [state, action, isPending] = useActionState(savePost, {});
  return (
    <form action={action}>
      <Field name="title" label="Title" state={state} />
      <Field name="slug" label="Slug" state={state} />
      <Field name="body" label="Body" state={state} as="textarea" />
      <Field name="picture" label="Picture" state={state} type="file" />
      <button type="submit" disabled={isPending}>
        Save
      </button>
      {state.saved && <output>{JSON.stringify(state.saved)}</output>}
    </form>
  );
}
