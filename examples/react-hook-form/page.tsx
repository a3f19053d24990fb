import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { defineForm } from 'gump-ts/lite';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { type FieldValues, FormProvider, useForm, useFormContext } from 'react-hook-form';
import signup from './signup.json';

type Name = keyof typeof signup.rules;

const resolver = standardSchemaResolver(defineForm(signup));

function Field({ name, label, type }: { name: Name; label: string; type?: string }) {
  const { register, getFieldState, formState } = useFormContext();
  const { error, invalid } = getFieldState(name, formState);
  return (
    <p>
      <label htmlFor={name}>{label}</label>
      <input id={name} type={type} aria-invalid={invalid} aria-describedby={`${name}-error`} {...register(name)} />
      <span id={`${name}-error`} aria-live="polite">
        {error?.message}
      </span>
    </p>
  );
}

function Signup() {
  const form = useForm({ resolver });
  const [outcome, setOutcome] = useState('');

  /** The resolver hands over the data once it is clean and valid. The server may still refuse it. */
  async function send(data: FieldValues) {
    setOutcome('');
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch('/signup', { method: 'POST', headers, body: JSON.stringify(data) });
    const { message, errors }: { message: string; errors?: Record<string, string[]> } = await response.json();
    if (errors === undefined) return setOutcome(message);
    for (const [name, [first]] of Object.entries(errors)) form.setError(name as Name, { message: first });
  }

  const submit = form.handleSubmit((data) => send(data).catch(() => setOutcome('That was not sent. Try again.')));

  return (
    <FormProvider {...form}>
      <form onSubmit={submit} noValidate>
        <Field name="name" label="Name" />
        <Field name="email" label="Email" type="email" />
        <Field name="password" label="Password" type="password" />
        <Field name="age" label="Age (optional)" />
        <Field name="terms" label="I accept the terms" type="checkbox" />
        <button type="submit" disabled={form.formState.isSubmitting}>
          Sign up
        </button>
        <output>{outcome}</output>
      </form>
    </FormProvider>
  );
}

createRoot(document.querySelector('main') as HTMLElement).render(<Signup />);
