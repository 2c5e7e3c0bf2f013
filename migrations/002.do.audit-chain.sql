-- Writers leave both null. The sealer fills them in later, so that no writer waits for the chain.
alter table audit_log
  add column sequence bigint,
  add column hash bytea,
  add constraint audit_log_sealed_whole check ((sequence is null) = (hash is null));

create unique index audit_log_chain on audit_log (sequence) where sequence is not null;
create index audit_log_unsealed on audit_log (id) where sequence is null;
create index audit_log_by_actor on audit_log (actor, id);
create index audit_log_by_resource on audit_log (resource_id);
create index audit_log_by_mission on audit_log (mission_id) where mission_id <> resource_id;
create index audit_log_by_time on audit_log using brin (at);
create unique index audit_log_one_denial on audit_log (actor, date_trunc('minute', at at time zone 'UTC'))
  where outcome = 'denied';

create or replace function refuse_audit_change() returns trigger language plpgsql as $$
begin
  raise exception 'The audit log is append-only';
end $$;

create trigger audit_log_keeps_rows before delete or truncate on audit_log
  for each statement execute function refuse_audit_change();

-- The one update allowed is sealing a row that is not sealed yet.
create trigger audit_log_keeps_content before update on audit_log
  for each row when (
    old.sequence is not null
    or (old.id, old.at, old.actor, old.action, old.outcome, old.resource_id, old.mission_id, old.request_id, old.address, old.summary)
      is distinct from
      (new.id, new.at, new.actor, new.action, new.outcome, new.resource_id, new.mission_id, new.request_id, new.address, new.summary)
  ) execute function refuse_audit_change();
