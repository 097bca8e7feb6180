-- A database as release 0.1 left it: one user welcomed, and one whose event has not been sent.
-- Every later release must open it, so this file never changes.
create table kysely_migration (name varchar(255) primary key, "timestamp" varchar(255) not null);
create table kysely_migration_lock (id varchar(255) primary key, is_locked integer not null default 0);
create table users (
  id varchar(36) primary key,
  email varchar(254) not null unique,
  name varchar(200) not null,
  created_at bigint not null
);
create table outbox (
  id varchar(36) primary key,
  topic varchar(200) not null,
  payload text not null,
  due_at bigint not null,
  constraint outbox_by_due_at unique (due_at, id)
);
create table welcomes (user_id varchar(36) primary key, message text not null, sent_at bigint not null);

insert into kysely_migration values ('0001-users-outbox-welcomes', '2025-01-01T00:00:00.000Z');
insert into kysely_migration_lock values ('migration_lock', 0);
insert into users values
  ('11111111-1111-4111-8111-111111111111', 'ada@example.com', 'Ada', 1735689600000),
  ('22222222-2222-4222-8222-222222222222', 'grace@example.com', 'Grace', 1735689600000);
insert into welcomes values ('11111111-1111-4111-8111-111111111111', 'Welcome, Ada!', 1735689601000);
insert into outbox values (
  '33333333-3333-4333-8333-333333333333',
  'user.created',
  '{"id":"22222222-2222-4222-8222-222222222222","name":"Grace"}',
  1735689600000
);
