// Registers users with an avatar and a unique e-mail, on an embedded SQLite: npm run example:register
import initSqlJs from 'sql.js';
import { defineForm } from '../src/index.ts';
import { sqlLookup } from '../src/sql/index.ts';

const db = new (await initSqlJs()).Database();
// The rule gives a friendly message. Only the index stops two requests that arrive together.
db.run('CREATE TABLE users (id INTEGER PRIMARY KEY, email TEXT UNIQUE COLLATE NOCASE, password TEXT, avatar BLOB)');

const registration = defineForm({
  filters: { email: 'trim' },
  rules: {
    email: 'required|valid_email|unique,users;email',
    password: 'required|min_len,12|confirmed',
    avatar: 'required_file|image|max_file_size,512|dimensions,ratio=1',
  },
  finish: { password: 'password_hash' },
  services: { lookup: sqlLookup({ dialect: 'sqlite', query: (sql, params) => db.exec(sql, params)[0]?.values ?? [] }) },
});

async function register(email: string, avatar: File): Promise<void> {
  const body = new FormData();
  body.set('email', email);
  body.set('password', 'a long <secret> phrase');
  body.set('password_confirmation', 'a long <secret> phrase');
  body.set('avatar', avatar);

  const result = await registration.runAsync(body);
  if (!result.ok) return console.log(`Refused ${email}:`, result.errors.byField());
  const picture = new Uint8Array(await result.data.avatar.arrayBuffer());
  db.run('INSERT INTO users (email, password, avatar) VALUES (?, ?, ?)', [
    result.data.email,
    result.data.password,
    picture,
  ]);
  console.log(`Registered ${email}:`, result.data);
}

// The smallest GIF: a header, a screen of one pixel, two colours, one image and the trailer.
const pixel = Buffer.from(
  '474946383961' + '01000100800000' + '000000ffffff' + '2c000000000100010000' + '0202440100' + '3b',
  'hex',
);

await register('ada@example.com', new File([pixel], 'ada.gif'));
await register('ADA@example.com', new File(['not a picture'], 'ada.png'));
