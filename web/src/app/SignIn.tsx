import { type ReactNode, useState } from 'react';
import { signIn } from '../api/session.ts';
import { Problem } from '../ui/Dialog.tsx';

export function SignInForm({ problem }: { problem?: string | null }): ReactNode {
  const [token, setToken] = useState('');
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        signIn(token);
        setToken('');
      }}
    >
      <Problem text={problem} />
      <label className="field">
        <span>Token</span>
        <input
          type="password"
          required
          autoComplete="off"
          value={token}
          onChange={({ target }) => setToken(target.value)}
        />
      </label>
      <p className="muted">
        Paste a token from your issuer. For a local instance, <code>missions token</code> prints one.
      </p>
      <button type="submit" className="primary">
        Sign in
      </button>
    </form>
  );
}
