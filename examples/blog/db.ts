import { sqlLookup } from 'gump-ts/sql';
import Database from 'libsql';
import type { Post } from './form.ts';

const db = new Database(process.env.DATABASE ?? 'blog.db');
db.exec('CREATE TABLE IF NOT EXISTS posts (slug TEXT PRIMARY KEY, title TEXT, body TEXT, tags TEXT, cover BLOB)');

export const services = {
  lookup: sqlLookup({ dialect: 'sqlite', query: (sql, params) => db.prepare(sql).all(params) }),
};

export async function savePost({ slug, title, body, tags, cover }: Post) {
  const bytes = cover ? Buffer.from(await cover.arrayBuffer()) : null;
  db.prepare('INSERT INTO posts VALUES (?, ?, ?, ?, ?)').run(slug, title, body, tags?.join(', ') ?? '', bytes);
}

export type SavedPost = { slug: string; title: string; body: string; tags: string; cover: Buffer<ArrayBuffer> | null };

export function findPost(slug: string) {
  return db.prepare('SELECT * FROM posts WHERE slug = ?').get(slug) as SavedPost | undefined;
}
