create table vehicles (
  id uuid primary key,
  name text not null,
  -- The name with its case folded by the service, so that search does not depend on the database's locale.
  search_name text not null,
  type smallint not null check (type between 0 and 5),
  model text,
  battery_capacity float8 check (battery_capacity >= 0),
  cruise_speed float8,
  climb_rate float8,
  cruise_power float8,
  hover_power float8,
  max_height float8,
  max_waypoints integer,
  is_default boolean not null,
  version integer not null default 1
);
create unique index vehicles_one_default on vehicles (is_default) where is_default;

create table missions (
  id uuid primary key,
  -- Orders missions made in one millisecond, and tells a deleted mission from a new one with its id.
  serial bigint generated always as identity,
  name text not null,
  search_name text not null,
  description text,
  vehicle_id uuid constraint missions_vehicle references vehicles,
  created_at timestamptz(3) not null default now(),
  updated_at timestamptz(3) not null default now(),
  waypoint_count integer not null default 0 check (waypoint_count between 0 and 65535),
  version integer not null default 1,
  -- The plan's other parts, as the API shows them. json, unlike jsonb, keeps the text as it was written.
  home json not null default 'null',
  fence json not null default '[]',
  rally json not null default '[]',
  extras json not null default '{}'
);
create index missions_newest on missions (created_at desc, serial desc);
create index missions_by_vehicle on missions (vehicle_id, created_at desc, serial desc) where vehicle_id is not null;

create table waypoints (
  mission_id uuid not null references missions on delete cascade,
  id uuid not null,
  order_num integer not null check (order_num >= 0),
  jump_to uuid,
  -- Every other field, as the API shows it, so that a route is read by joining text.
  body json not null,
  primary key (mission_id, id),
  -- Deferrable makes PostgreSQL check after the statement, so that one update can shift a run of numbers.
  constraint waypoints_order unique (mission_id, order_num) deferrable
);
create index waypoints_jumps on waypoints (mission_id, jump_to) where jump_to is not null;

create table revisions (
  mission_id uuid not null references missions on delete cascade,
  version integer not null,
  at timestamptz(3) not null default now(),
  actor text not null,
  action text not null,
  summary text not null,
  -- What turns this version's plan into the one before it; null when the plan did not change.
  undo json,
  primary key (mission_id, version)
);

-- No foreign keys: the trail outlives what it describes.
create table audit_log (
  id bigint generated always as identity primary key,
  at timestamptz(3) not null default now(),
  actor text not null,
  action text not null,
  outcome text not null,
  resource_id uuid,
  mission_id uuid,
  request_id text not null,
  address text not null,
  summary text not null
);
