-- The number of missions is the sum of these rows, so that a list need not count the table.
create table mission_counts (
  id bigint generated always as identity primary key,
  missions bigint not null
) with (fillfactor = 10);

-- A writer takes any row that is free, or adds one, and so never waits for another writer.
create or replace function count_missions() returns trigger language plpgsql as $$
declare
  change bigint;
begin
  if tg_op = 'TRUNCATE' then
    delete from mission_counts;
    return null;
  end if;
  select count(*) * case tg_op when 'INSERT' then 1 else -1 end into change from changed;
  update mission_counts set missions = missions + change
    where id = (select id from mission_counts limit 1 for update skip locked);
  if not found then
    insert into mission_counts (missions) values (change);
  end if;
  return null;
end $$;

create trigger missions_added after insert on missions referencing new table as changed
  for each statement execute function count_missions();
create trigger missions_removed after delete on missions referencing old table as changed
  for each statement execute function count_missions();
create trigger missions_emptied after truncate on missions
  for each statement execute function count_missions();

-- After the triggers, whose lock keeps other writers out until this commits.
insert into mission_counts (missions) select count(*) from missions;

-- Name search gives the same answers without this index, so a server that lacks or forbids pg_trgm goes without.
do $$
begin
  create extension if not exists pg_trgm;
  execute format(
    'create index missions_by_name on missions using gin (search_name %s.gin_trgm_ops)',
    (select extnamespace::regnamespace from pg_extension where extname = 'pg_trgm'));
exception when insufficient_privilege or feature_not_supported or undefined_file then
  null;
end $$;
