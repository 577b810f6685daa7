SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA drizzle;
CREATE SCHEMA graphile_worker;
CREATE TYPE graphile_worker.job_spec AS (
	identifier text,
	payload json,
	queue_name text,
	run_at timestamp with time zone,
	max_attempts smallint,
	job_key text,
	priority smallint,
	flags text[]
);
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE graphile_worker._private_jobs (
    id bigint NOT NULL,
    job_queue_id integer,
    task_id integer NOT NULL,
    payload json DEFAULT '{}'::json NOT NULL,
    priority smallint DEFAULT 0 NOT NULL,
    run_at timestamp with time zone DEFAULT now() NOT NULL,
    attempts smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    last_error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    key text,
    locked_at timestamp with time zone,
    locked_by text,
    revision integer DEFAULT 0 NOT NULL,
    flags jsonb,
    is_available boolean GENERATED ALWAYS AS (((locked_at IS NULL) AND (attempts < max_attempts))) STORED NOT NULL,
    CONSTRAINT jobs_key_check CHECK (((length(key) > 0) AND (length(key) <= 512))),
    CONSTRAINT jobs_max_attempts_check CHECK ((max_attempts >= 1))
);
CREATE FUNCTION graphile_worker.add_job(identifier text, payload json DEFAULT NULL::json, queue_name text DEFAULT NULL::text, run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, max_attempts integer DEFAULT NULL::integer, job_key text DEFAULT NULL::text, priority integer DEFAULT NULL::integer, flags text[] DEFAULT NULL::text[], job_key_mode text DEFAULT 'replace'::text) RETURNS graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
declare
  v_job "graphile_worker"._private_jobs;
begin
  if (job_key is null or job_key_mode is null or job_key_mode in ('replace', 'preserve_run_at')) then
    select * into v_job
    from "graphile_worker".add_jobs(
      ARRAY[(
        identifier,
        payload,
        queue_name,
        run_at,
        max_attempts::smallint,
        job_key,
        priority::smallint,
        flags
      )::"graphile_worker".job_spec],
      (job_key_mode = 'preserve_run_at')
    )
    limit 1;
    return v_job;
  elsif job_key_mode = 'unsafe_dedupe' then
    -- Ensure all the tasks exist
    insert into "graphile_worker"._private_tasks as tasks (identifier)
    values (add_job.identifier)
    on conflict do nothing;
    -- Ensure all the queues exist
    if add_job.queue_name is not null then
      insert into "graphile_worker"._private_job_queues as job_queues (queue_name)
      values (add_job.queue_name)
      on conflict do nothing;
    end if;
    -- Insert job, but if one already exists then do nothing, even if the
    -- existing job has already started (and thus represents an out-of-date
    -- world state). This is dangerous because it means that whatever state
    -- change triggered this add_job may not be acted upon (since it happened
    -- after the existing job started executing, but no further job is being
    -- scheduled), but it is useful in very rare circumstances for
    -- de-duplication. If in doubt, DO NOT USE THIS.
    insert into "graphile_worker"._private_jobs as jobs (
      job_queue_id,
      task_id,
      payload,
      run_at,
      max_attempts,
      key,
      priority,
      flags
    )
      select
        job_queues.id,
        tasks.id,
        coalesce(add_job.payload, '{}'::json),
        coalesce(add_job.run_at, now()),
        coalesce(add_job.max_attempts::smallint, 25::smallint),
        add_job.job_key,
        coalesce(add_job.priority::smallint, 0::smallint),
        (
          select jsonb_object_agg(flag, true)
          from unnest(add_job.flags) as item(flag)
        )
      from "graphile_worker"._private_tasks as tasks
      left join "graphile_worker"._private_job_queues as job_queues
      on job_queues.queue_name = add_job.queue_name
      where tasks.identifier = add_job.identifier
    on conflict (key)
      -- Bump the updated_at so that there's something to return
      do update set
        revision = jobs.revision + 1,
        updated_at = now()
      returning *
      into v_job;
    if v_job.revision = 0 then
      perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":1}');
    end if;
    return v_job;
  else
    raise exception 'Invalid job_key_mode value, expected ''replace'', ''preserve_run_at'' or ''unsafe_dedupe''.' using errcode = 'GWBKM';
  end if;
end;
$$;
CREATE FUNCTION graphile_worker.add_jobs(specs graphile_worker.job_spec[], job_key_preserve_run_at boolean DEFAULT false) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
begin
  -- Ensure all the tasks exist
  insert into "graphile_worker"._private_tasks as tasks (identifier)
  select distinct spec.identifier
  from unnest(specs) spec
  on conflict do nothing;
  -- Ensure all the queues exist
  insert into "graphile_worker"._private_job_queues as job_queues (queue_name)
  select distinct spec.queue_name
  from unnest(specs) spec
  where spec.queue_name is not null
  on conflict do nothing;
  -- Ensure any locked jobs have their key cleared - in the case of locked
  -- existing job create a new job instead as it must have already started
  -- executing (i.e. it's world state is out of date, and the fact add_job
  -- has been called again implies there's new information that needs to be
  -- acted upon).
  update "graphile_worker"._private_jobs as jobs
  set
    key = null,
    attempts = jobs.max_attempts,
    updated_at = now()
  from unnest(specs) spec
  where spec.job_key is not null
  and jobs.key = spec.job_key
  and is_available is not true;
  -- WARNING: this count is not 100% accurate; 'on conflict' clause will cause it to be an overestimate
  perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":' || array_length(specs, 1)::text || '}');
  -- TODO: is there a risk that a conflict could occur depending on the
  -- isolation level?
  return query insert into "graphile_worker"._private_jobs as jobs (
    job_queue_id,
    task_id,
    payload,
    run_at,
    max_attempts,
    key,
    priority,
    flags
  )
    select
      job_queues.id,
      tasks.id,
      coalesce(spec.payload, '{}'::json),
      coalesce(spec.run_at, now()),
      coalesce(spec.max_attempts, 25),
      spec.job_key,
      coalesce(spec.priority, 0),
      (
        select jsonb_object_agg(flag, true)
        from unnest(spec.flags) as item(flag)
      )
    from unnest(specs) spec
    inner join "graphile_worker"._private_tasks as tasks
    on tasks.identifier = spec.identifier
    left join "graphile_worker"._private_job_queues as job_queues
    on job_queues.queue_name = spec.queue_name
  on conflict (key) do update set
    job_queue_id = excluded.job_queue_id,
    task_id = excluded.task_id,
    payload =
      case
      when json_typeof(jobs.payload) = 'array' and json_typeof(excluded.payload) = 'array' then
        (jobs.payload::jsonb || excluded.payload::jsonb)::json
      else
        excluded.payload
      end,
    max_attempts = excluded.max_attempts,
    run_at = (case
      when job_key_preserve_run_at is true and jobs.attempts = 0 then jobs.run_at
      else excluded.run_at
    end),
    priority = excluded.priority,
    revision = jobs.revision + 1,
    flags = excluded.flags,
    -- always reset error/retry state
    attempts = 0,
    last_error = null,
    updated_at = now()
  where jobs.locked_at is null
  returning *;
end;
$$;
CREATE FUNCTION graphile_worker.complete_jobs(job_ids bigint[]) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  delete from "graphile_worker"._private_jobs as jobs
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < now() - interval '4 hours'
    )
    returning *;
$$;
CREATE FUNCTION graphile_worker.force_unlock_workers(worker_ids text[]) RETURNS void
    LANGUAGE sql
    AS $$
update "graphile_worker"._private_jobs as jobs
set locked_at = null, locked_by = null
where locked_by = any(worker_ids);
update "graphile_worker"._private_job_queues as job_queues
set locked_at = null, locked_by = null
where locked_by = any(worker_ids);
$$;
CREATE FUNCTION graphile_worker.permanently_fail_jobs(job_ids bigint[], error_message text DEFAULT NULL::text) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  update "graphile_worker"._private_jobs as jobs
    set
      last_error = coalesce(error_message, 'Manually marked as failed'),
      attempts = max_attempts,
      updated_at = now()
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
    returning *;
$$;
CREATE FUNCTION graphile_worker.remove_job(job_key text) RETURNS graphile_worker._private_jobs
    LANGUAGE plpgsql STRICT
    AS $$
declare
  v_job "graphile_worker"._private_jobs;
begin
  -- Delete job if not locked
  delete from "graphile_worker"._private_jobs as jobs
    where key = job_key
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
  returning * into v_job;
  if not (v_job is null) then
    perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":-1}');
    return v_job;
  end if;
  -- Otherwise prevent job from retrying, and clear the key
  update "graphile_worker"._private_jobs as jobs
  set
    key = null,
    attempts = jobs.max_attempts,
    updated_at = now()
  where key = job_key
  returning * into v_job;
  return v_job;
end;
$$;
CREATE FUNCTION graphile_worker.reschedule_jobs(job_ids bigint[], run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, priority integer DEFAULT NULL::integer, attempts integer DEFAULT NULL::integer, max_attempts integer DEFAULT NULL::integer) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  update "graphile_worker"._private_jobs as jobs
    set
      run_at = coalesce(reschedule_jobs.run_at, jobs.run_at),
      priority = coalesce(reschedule_jobs.priority::smallint, jobs.priority),
      attempts = coalesce(reschedule_jobs.attempts::smallint, jobs.attempts),
      max_attempts = coalesce(reschedule_jobs.max_attempts::smallint, jobs.max_attempts),
      updated_at = now()
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
    returning *;
$$;
CREATE TABLE drizzle.__drizzle_migrations (
    id integer NOT NULL,
    hash text NOT NULL,
    created_at bigint
);
CREATE SEQUENCE drizzle.__drizzle_migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE drizzle.__drizzle_migrations_id_seq OWNED BY drizzle.__drizzle_migrations.id;
CREATE TABLE graphile_worker._private_job_queues (
    id integer NOT NULL,
    queue_name text NOT NULL,
    locked_at timestamp with time zone,
    locked_by text,
    is_available boolean GENERATED ALWAYS AS ((locked_at IS NULL)) STORED NOT NULL,
    CONSTRAINT job_queues_queue_name_check CHECK ((length(queue_name) <= 128))
);
CREATE TABLE graphile_worker._private_known_crontabs (
    identifier text NOT NULL,
    known_since timestamp with time zone NOT NULL,
    last_execution timestamp with time zone
);
CREATE TABLE graphile_worker._private_tasks (
    id integer NOT NULL,
    identifier text NOT NULL,
    CONSTRAINT tasks_identifier_check CHECK ((length(identifier) <= 128))
);
ALTER TABLE graphile_worker._private_job_queues ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.job_queues_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE VIEW graphile_worker.jobs AS
 SELECT jobs.id,
    job_queues.queue_name,
    tasks.identifier AS task_identifier,
    jobs.priority,
    jobs.run_at,
    jobs.attempts,
    jobs.max_attempts,
    jobs.last_error,
    jobs.created_at,
    jobs.updated_at,
    jobs.key,
    jobs.locked_at,
    jobs.locked_by,
    jobs.revision,
    jobs.flags
   FROM ((graphile_worker._private_jobs jobs
     JOIN graphile_worker._private_tasks tasks ON ((tasks.id = jobs.task_id)))
     LEFT JOIN graphile_worker._private_job_queues job_queues ON ((job_queues.id = jobs.job_queue_id)));
ALTER TABLE graphile_worker._private_jobs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.jobs_id_seq1
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE graphile_worker.migrations (
    id integer NOT NULL,
    ts timestamp with time zone DEFAULT now() NOT NULL,
    breaking boolean DEFAULT false NOT NULL
);
ALTER TABLE graphile_worker._private_tasks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.tasks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.address_book (
    player_id bigint NOT NULL,
    address text NOT NULL,
    label text NOT NULL,
    usable_at timestamp with time zone NOT NULL
);
CREATE TABLE public.bets (
    id bigint NOT NULL,
    player_id bigint NOT NULL,
    bet_id text NOT NULL,
    legs jsonb NOT NULL,
    stake numeric(78,0) NOT NULL,
    fee numeric(78,0) DEFAULT 0 NOT NULL,
    odds numeric(78,0) NOT NULL,
    hash text NOT NULL,
    placed_at timestamp with time zone NOT NULL,
    state text DEFAULT 'open'::text NOT NULL,
    settled_at timestamp with time zone,
    payout numeric(78,0) DEFAULT 0 NOT NULL,
    paid boolean DEFAULT false NOT NULL,
    claim_id text,
    indexed_at_block bigint DEFAULT 0 NOT NULL,
    alias text DEFAULT replace((gen_random_uuid())::text, '-'::text, ''::text) NOT NULL,
    auto_claim_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL
);
CREATE SEQUENCE public.bets_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.bets_id_seq OWNED BY public.bets.id;
CREATE TABLE public.call_cards (
    id text NOT NULL,
    player_id bigint NOT NULL,
    call jsonb NOT NULL,
    doubtful boolean DEFAULT false NOT NULL,
    state text DEFAULT 'open'::text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    message_id integer,
    transaction_id bigint
);
CREATE TABLE public.cashouts (
    id text NOT NULL,
    player_id bigint NOT NULL,
    owner text NOT NULL,
    bet_id text NOT NULL,
    calculation_id text NOT NULL,
    "order" jsonb NOT NULL,
    amount numeric(78,0) NOT NULL,
    needs_approval boolean NOT NULL,
    submit_by timestamp with time zone NOT NULL,
    offered_at_block bigint NOT NULL,
    state text DEFAULT 'open'::text NOT NULL,
    failure jsonb,
    message_id integer,
    approval_id bigint,
    body text,
    signed_at timestamp with time zone,
    posts integer DEFAULT 0 NOT NULL,
    answered boolean DEFAULT false NOT NULL,
    remote_id text,
    hash text,
    final boolean DEFAULT true NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.claims (
    id text NOT NULL,
    player_id bigint NOT NULL,
    items jsonb NOT NULL,
    source text NOT NULL,
    mismatch text,
    state text DEFAULT 'open'::text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    message_id integer,
    transaction_id bigint,
    paid numeric(78,0),
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    sponsored_gas numeric(78,0)
);
CREATE TABLE public.deposit_cues (
    id text NOT NULL,
    heard_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.deposits (
    hash text NOT NULL,
    log_index integer NOT NULL,
    player_id bigint NOT NULL
);
CREATE TABLE public.dialogs (
    key text NOT NULL,
    state text NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.exclusions (
    user_id bigint NOT NULL,
    until timestamp with time zone NOT NULL
);
CREATE TABLE public.gas_grants (
    id bigint NOT NULL,
    user_id bigint NOT NULL,
    wei numeric(78,0) NOT NULL,
    at timestamp with time zone NOT NULL
);
CREATE SEQUENCE public.gas_grants_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.gas_grants_id_seq OWNED BY public.gas_grants.id;
CREATE TABLE public.groups (
    id bigint NOT NULL,
    thread_id integer,
    posts_placed boolean DEFAULT false NOT NULL,
    min_stake numeric(78,0) DEFAULT 0 NOT NULL,
    language text NOT NULL
);
CREATE TABLE public.implementations (
    name text NOT NULL,
    address text
);
CREATE TABLE public.limits (
    player_id bigint NOT NULL,
    kind text NOT NULL,
    amount numeric(78,0) NOT NULL,
    raise_at timestamp with time zone,
    raise_to numeric(78,0)
);
CREATE TABLE public.live_cards (
    id bigint NOT NULL,
    message_id integer NOT NULL,
    game_id text NOT NULL,
    until timestamp with time zone NOT NULL,
    shown jsonb NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.mailboxes (
    id bigint NOT NULL,
    closed boolean DEFAULT false NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.master_keys (
    version integer NOT NULL,
    fingerprint text NOT NULL
);
CREATE TABLE public.notices (
    id bigint NOT NULL,
    chat_id bigint NOT NULL,
    notice jsonb NOT NULL,
    sent_at timestamp with time zone,
    queued_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE SEQUENCE public.notices_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.notices_id_seq OWNED BY public.notices.id;
CREATE TABLE public.orders (
    id bigint NOT NULL,
    quote_id text NOT NULL,
    player_id bigint NOT NULL,
    bettor text NOT NULL,
    nonce numeric(78,0) NOT NULL,
    bet jsonb NOT NULL,
    state text DEFAULT 'confirmed'::text NOT NULL,
    waiting_for text,
    confirmed_at timestamp with time zone NOT NULL,
    approval_id bigint,
    body text,
    signed_at timestamp with time zone,
    signed_at_block bigint,
    posts integer DEFAULT 0 NOT NULL,
    posted_at timestamp with time zone,
    answered boolean DEFAULT false NOT NULL,
    reason jsonb,
    bet_id text,
    hash text,
    block bigint,
    final boolean DEFAULT false NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE SEQUENCE public.orders_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.orders_id_seq OWNED BY public.orders.id;
CREATE TABLE public.paces (
    id text NOT NULL,
    next_at timestamp with time zone NOT NULL
);
CREATE TABLE public.pauses (
    reason text NOT NULL,
    since timestamp with time zone NOT NULL
);
CREATE TABLE public.players (
    id bigint NOT NULL,
    joined_at timestamp with time zone NOT NULL,
    app_language text NOT NULL,
    preferences jsonb DEFAULT '{}'::jsonb NOT NULL
);
CREATE TABLE public.quotes (
    id text NOT NULL,
    player_id bigint NOT NULL,
    slip_revision integer NOT NULL,
    mode text NOT NULL,
    bets jsonb NOT NULL,
    approval numeric(78,0),
    slippage integer NOT NULL,
    state text DEFAULT 'open'::text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    message_id integer
);
CREATE TABLE public.receipts (
    player_id bigint NOT NULL,
    message_id integer NOT NULL
);
CREATE TABLE public.routines (
    id text NOT NULL,
    cursor bigint,
    fresh_at timestamp with time zone,
    due_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.safeguards (
    player_id bigint NOT NULL,
    book_locked_until timestamp with time zone,
    codes_on boolean DEFAULT false NOT NULL,
    last_code_step bigint DEFAULT 0 NOT NULL,
    wrong_codes integer DEFAULT 0 NOT NULL,
    codes_locked_until timestamp with time zone,
    challenge jsonb,
    challenged_at timestamp with time zone,
    prompt_id integer
);
CREATE TABLE public.secret_messages (
    id bigint NOT NULL,
    chat_id bigint NOT NULL,
    message_id integer NOT NULL,
    deleted boolean DEFAULT false NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE SEQUENCE public.secret_messages_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.secret_messages_id_seq OWNED BY public.secret_messages.id;
CREATE TABLE public.shares (
    group_id bigint NOT NULL,
    user_id bigint NOT NULL,
    name text NOT NULL,
    shows_amounts boolean DEFAULT false NOT NULL,
    since timestamp with time zone NOT NULL
);
CREATE TABLE public.slips (
    player_id bigint NOT NULL,
    legs jsonb DEFAULT '[]'::jsonb NOT NULL,
    mode text DEFAULT 'combo'::text NOT NULL,
    revision integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.transactions (
    id bigint NOT NULL,
    player_id bigint NOT NULL,
    sender text NOT NULL,
    call jsonb NOT NULL,
    state text DEFAULT 'queued'::text NOT NULL,
    failure text,
    queued_at timestamp with time zone NOT NULL,
    sign_by timestamp with time zone,
    nonce integer,
    gas bigint,
    attempts jsonb DEFAULT '[]'::jsonb NOT NULL,
    broadcast_at timestamp with time zone,
    missing_since timestamp with time zone,
    hash text,
    block bigint,
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    sponsored boolean DEFAULT false NOT NULL,
    top_up_id bigint,
    notice jsonb,
    granted numeric(78,0) DEFAULT 0 NOT NULL
);
CREATE SEQUENCE public.transactions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.transactions_id_seq OWNED BY public.transactions.id;
CREATE TABLE public.wallets (
    player_id bigint NOT NULL,
    address text NOT NULL,
    key_version integer NOT NULL,
    sealed_key text NOT NULL,
    sealed_code_secret text,
    stream_id text
);
ALTER TABLE ONLY drizzle.__drizzle_migrations ALTER COLUMN id SET DEFAULT nextval('drizzle.__drizzle_migrations_id_seq'::regclass);
ALTER TABLE ONLY public.bets ALTER COLUMN id SET DEFAULT nextval('public.bets_id_seq'::regclass);
ALTER TABLE ONLY public.gas_grants ALTER COLUMN id SET DEFAULT nextval('public.gas_grants_id_seq'::regclass);
ALTER TABLE ONLY public.notices ALTER COLUMN id SET DEFAULT nextval('public.notices_id_seq'::regclass);
ALTER TABLE ONLY public.orders ALTER COLUMN id SET DEFAULT nextval('public.orders_id_seq'::regclass);
ALTER TABLE ONLY public.secret_messages ALTER COLUMN id SET DEFAULT nextval('public.secret_messages_id_seq'::regclass);
ALTER TABLE ONLY public.transactions ALTER COLUMN id SET DEFAULT nextval('public.transactions_id_seq'::regclass);
INSERT INTO drizzle.__drizzle_migrations VALUES (1, '7a1405a00b2d46eb78efbb80c5f4e76f5abee3114f7d0b452b68172853d595a7', 1797728426107);
INSERT INTO drizzle.__drizzle_migrations VALUES (2, '32018acb45f22504dee184e6b5568e4f55815a635684730255e5b41f7fef7ace', 1797729803677);
INSERT INTO drizzle.__drizzle_migrations VALUES (3, 'ecd3fd4c7233253c2e4a745d598eb1968458f275f0344b1f3c0757d97f0528bf', 1797730218691);
INSERT INTO drizzle.__drizzle_migrations VALUES (4, 'da5f25ed0ed5622305846afd68a6c47132038c608f5a39d0c8f377b1e46b482d', 1797730441753);
INSERT INTO drizzle.__drizzle_migrations VALUES (5, '00b10adaa85ad2450e83561eab2d885a68d194a1daf894dd9c4f67fb6e84d39d', 1797731448432);
INSERT INTO drizzle.__drizzle_migrations VALUES (6, 'f5d60bb37b0117640c78dcba00e9a503469113927d820d959914db00325f14f3', 1797731881360);
INSERT INTO drizzle.__drizzle_migrations VALUES (7, '9fc98c13165d8c21063474e9ad86d116fb82593c0e40dc8b57f1af8bf9539cb4', 1797732952025);
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (1, 'results');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (2, 'reconciliation');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (3, 'contracts');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (4, 'pruning');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (5, 'deposits');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (6, 'mailbox');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (7, 'shred');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (8, 'order');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (9, 'transaction');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (10, 'claim');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (11, 'cashout');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (12, 'deposit-cue');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (13, 'live-card');
INSERT INTO graphile_worker.migrations VALUES (1, '2026-12-20 07:44:54.871224+00', true);
INSERT INTO graphile_worker.migrations VALUES (2, '2026-12-20 07:44:54.890166+00', false);
INSERT INTO graphile_worker.migrations VALUES (3, '2026-12-20 07:44:54.896978+00', true);
INSERT INTO graphile_worker.migrations VALUES (4, '2026-12-20 07:44:54.900786+00', false);
INSERT INTO graphile_worker.migrations VALUES (5, '2026-12-20 07:44:54.903409+00', false);
INSERT INTO graphile_worker.migrations VALUES (6, '2026-12-20 07:44:54.906403+00', false);
INSERT INTO graphile_worker.migrations VALUES (7, '2026-12-20 07:44:54.911001+00', false);
INSERT INTO graphile_worker.migrations VALUES (8, '2026-12-20 07:44:54.913751+00', false);
INSERT INTO graphile_worker.migrations VALUES (9, '2026-12-20 07:44:54.91957+00', false);
INSERT INTO graphile_worker.migrations VALUES (10, '2026-12-20 07:44:54.921576+00', false);
INSERT INTO graphile_worker.migrations VALUES (11, '2026-12-20 07:44:54.922884+00', true);
INSERT INTO graphile_worker.migrations VALUES (12, '2026-12-20 07:44:54.969854+00', false);
INSERT INTO graphile_worker.migrations VALUES (13, '2026-12-20 07:44:54.972684+00', true);
INSERT INTO graphile_worker.migrations VALUES (14, '2026-12-20 07:44:54.978173+00', true);
INSERT INTO graphile_worker.migrations VALUES (15, '2026-12-20 07:44:54.981065+00', false);
INSERT INTO graphile_worker.migrations VALUES (16, '2026-12-20 07:44:54.983077+00', true);
INSERT INTO graphile_worker.migrations VALUES (17, '2026-12-20 07:44:54.987636+00', false);
INSERT INTO graphile_worker.migrations VALUES (18, '2026-12-20 07:44:54.99224+00', false);
INSERT INTO graphile_worker.migrations VALUES (19, '2026-12-20 07:44:54.995595+00', true);
INSERT INTO public.bets VALUES (1, 5001, '1', '[{"game": "Home 0 – Away 0", "odds": {"$bigint": "1850000000000"}, "gameId": "1006000000000090000001", "market": "Match Result", "result": "open", "outcome": "Home 0", "outcomeId": "1", "conditionId": "600610060000000000900000010000000000001400000001"}]', 5000000, 0, 1850000000000, '0xc288de5d7c68c3a26a662f9461ff216107e9a03cb1ef9485c2ddb3edf2ffe721', '2026-12-20 07:44:56.049+00', 'open', NULL, 0, false, NULL, 0, '483d4b685a354e6995acf8e485553fa0', '1970-01-01 00:00:00+00');
INSERT INTO public.bets VALUES (3, 5001, '3', '[{"game": "Home 11 – Away 11", "odds": {"$bigint": "1850000000000"}, "gameId": "1006000000000090000012", "market": "Match Result", "result": "won", "outcome": "Home 11", "outcomeId": "1", "conditionId": "600610060000000000900000120000000000001400000001"}]', 5000000, 0, 1850000000000, '0xfe0fe4be21cad4275546aa856bbed41923244d43be6865b26faa945294679903', '2026-12-20 07:45:01.857+00', 'won', '2026-12-20 07:45:03+00', 9250000, false, NULL, 59, '6885188301ed4570afd700a119101992', '1970-01-01 00:00:00+00');
INSERT INTO public.bets VALUES (2, 5001, '2', '[{"game": "Home 10 – Away 10", "odds": {"$bigint": "1850000000000"}, "gameId": "1006000000000090000011", "market": "Match Result", "result": "won", "outcome": "Home 10", "outcomeId": "1", "conditionId": "600610060000000000900000110000000000001400000001"}]', 5000000, 0, 1850000000000, '0x40dcda2a1fb55e6a34e07b17a3af46d851c592393780042ebc3b92885c1263e5', '2026-12-20 07:44:59.628+00', 'won', '2026-12-20 07:47:38+00', 9250000, false, NULL, 139, 'c49555dcabf14cbe90dd83ec4c6cea63', '1970-01-01 00:00:00+00');
INSERT INTO public.call_cards VALUES ('51ff57052b05e38c1ce0', 5001, '{"kind": "approve", "amount": {"$bigint": "25000000"}}', false, 'dropped', '2026-12-20 07:50:36.231+00', NULL, NULL);
INSERT INTO public.call_cards VALUES ('46f37f3488286f1b6d11', 5001, '{"kind": "approve", "amount": {"$bigint": "0"}}', false, 'open', '2026-12-20 07:50:38.303+00', NULL, NULL);
INSERT INTO public.deposits VALUES ('0x24ff83a5770fb53f02d374e86145d288a5cda3ee3e57fd8acbbad71edc39dc10', 0, 5001);
INSERT INTO public.deposits VALUES ('0xd9dbd52b82539b0a45cf8367c6bc3b0bfceccc09206c042639c54b02af82c6d6', 1, 5001);
INSERT INTO public.groups VALUES (-1001000000001, NULL, false, 0, 'en');
INSERT INTO public.implementations VALUES ('usdt', '0xFB154079a1290A6dc2D82E34f4480704F12346F4');
INSERT INTO public.implementations VALUES ('lp', '0x389DAF0bD328ad0a0147CC2b3dCaEF47aC825854');
INSERT INTO public.implementations VALUES ('core', '0x8bA8a1f3D6ce3dD7aC278c1698F85539aDFaCe6e');
INSERT INTO public.implementations VALUES ('relayer', '0xE14bd8002D82D66e6EBAe8ca00150D92554503bA');
INSERT INTO public.mailboxes VALUES (-1001000000001, false, '2026-12-20 07:44:58.979386+00');
INSERT INTO public.mailboxes VALUES (5001, false, '2026-12-20 07:45:05.963748+00');
INSERT INTO public.master_keys VALUES (1, '0cf1e33a1c97695f830e58bfedf163d9');
INSERT INTO public.notices VALUES (1, -1001000000001, '{"kind": "greeting"}', '2026-12-20 07:44:55.711472+00', '2026-12-20 07:44:55.334738+00');
INSERT INTO public.notices VALUES (2, 5001, '{"kind": "bet-progress", "quoteId": "b17db703c147d1997918"}', '2026-12-20 07:44:56.107004+00', '2026-12-20 07:44:56.043647+00');
INSERT INTO public.notices VALUES (3, 5001, '{"hash": "0x24ff83a5770fb53f02d374e86145d288a5cda3ee3e57fd8acbbad71edc39dc10", "kind": "deposit", "token": "usdt", "amount": {"$bigint": "100000000"}}', '2026-12-20 07:44:57.239206+00', '2026-12-20 07:44:56.25941+00');
INSERT INTO public.notices VALUES (4, 5001, '{"hash": "0xd9dbd52b82539b0a45cf8367c6bc3b0bfceccc09206c042639c54b02af82c6d6", "kind": "deposit", "token": "pol", "amount": {"$bigint": "1000000000000000000"}}', '2026-12-20 07:44:58.364173+00', '2026-12-20 07:44:56.271336+00');
INSERT INTO public.notices VALUES (5, 5001, '{"kind": "bet-progress", "quoteId": "b17db703c147d1997918"}', '2026-12-20 07:44:59.47958+00', '2026-12-20 07:44:56.674076+00');
INSERT INTO public.notices VALUES (6, 5001, '{"kind": "bet-progress", "quoteId": "b17db703c147d1997918"}', '2026-12-20 07:44:59.47958+00', '2026-12-20 07:44:57.252314+00');
INSERT INTO public.notices VALUES (7, 5001, '{"kind": "bet-progress", "quoteId": "50092e743dadbfc517e4"}', '2026-12-20 07:45:00.57385+00', '2026-12-20 07:44:59.622687+00');
INSERT INTO public.notices VALUES (8, 5001, '{"kind": "bet-progress", "quoteId": "50092e743dadbfc517e4"}', '2026-12-20 07:45:00.57385+00', '2026-12-20 07:45:00.197078+00');
INSERT INTO public.notices VALUES (9, 5001, '{"kind": "bet-progress", "quoteId": "50092e743dadbfc517e4"}', '2026-12-20 07:45:01.655078+00', '2026-12-20 07:45:00.709078+00');
INSERT INTO public.notices VALUES (10, 5001, '{"kind": "bet-progress", "quoteId": "4b080a94660ba01b6606"}', '2026-12-20 07:45:02.79191+00', '2026-12-20 07:45:01.853166+00');
INSERT INTO public.notices VALUES (11, 5001, '{"kind": "bet-progress", "quoteId": "4b080a94660ba01b6606"}', '2026-12-20 07:45:02.79191+00', '2026-12-20 07:45:02.395945+00');
INSERT INTO public.notices VALUES (12, 5001, '{"kind": "bet-progress", "quoteId": "4b080a94660ba01b6606"}', '2026-12-20 07:45:03.867486+00', '2026-12-20 07:45:02.926509+00');
INSERT INTO public.notices VALUES (13, 5001, '{"kind": "result", "betId": "3", "state": "won", "payout": {"$bigint": "9250000"}}', '2026-12-20 07:45:04.962196+00', '2026-12-20 07:45:04.155772+00');
INSERT INTO public.notices VALUES (14, 5001, '{"kind": "result", "betId": "2", "state": "won", "payout": {"$bigint": "9250000"}}', NULL, '2026-12-20 07:45:07.647192+00');
INSERT INTO public.orders VALUES (1, 'b17db703c147d1997918', 5001, '0x739Cc7bbcbc192168f4BfA9Eb318Ad72cd0aE93C', 1797752695900, '{"legs": [{"game": "Home 0 – Away 0", "odds": {"$bigint": "1850000000000"}, "gameId": "1006000000000090000001", "market": "Match Result", "outcome": "Home 0", "outcomeId": "1", "comboBarred": false, "conditionId": "600610060000000000900000010000000000001400000001"}], "odds": {"$bigint": "1850000000000"}, "order": {"nonce": {"$bigint": "1797752695900"}, "amount": {"$bigint": "5000000"}, "minOdds": {"$bigint": "1830000000000"}, "clientData": {"core": "0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7", "chainId": {"$bigint": "137"}, "affiliate": "0x5000000000000000000000000000000000000004", "attention": "By signing this transaction, I agree to place a bet for an event on Azuro Protocol", "expiresAt": {"$bigint": "1797752995"}, "isBetSponsored": false, "isFeeSponsored": false, "relayerFeeAmount": {"$bigint": "0"}, "isSponsoredBetReturnable": false}, "selections": [{"outcomeId": "1", "conditionId": "600610060000000000900000010000000000001400000001"}]}, "source": "pinwin"}', 'placed', NULL, '2026-12-20 07:44:56.049+00', 1, '{"environment":"PolygonUSDT","bettor":"0x739cc7bbcbc192168f4bfa9eb318ad72cd0ae93c","betOwner":"0x739cc7bbcbc192168f4bfa9eb318ad72cd0ae93c","clientBetData":{"clientData":{"core":"0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7","chainId":137,"affiliate":"0x5000000000000000000000000000000000000004","attention":"By signing this transaction, I agree to place a bet for an event on Azuro Protocol","expiresAt":1797752995,"isBetSponsored":false,"isFeeSponsored":false,"relayerFeeAmount":"0","isSponsoredBetReturnable":false},"bet":{"conditionId":"600610060000000000900000010000000000001400000001","outcomeId":1,"amount":"5000000","minOdds":"1830000000000","nonce":"1797752695900"}},"bettorSignature":"0x4fec75682b75169d550a3648e5e21066022993062568e0d67a13afb30a0e6b850071263ecf7b349bbe4464dcae37c3b4b26b6141faa2f689b5a6d0087ec5c0c11c"}', '2026-12-20 07:44:56.614+00', 15, 1, '2026-12-20 07:44:56.629+00', true, NULL, '1', '0xc288de5d7c68c3a26a662f9461ff216107e9a03cb1ef9485c2ddb3edf2ffe721', 17, true, '2026-12-20 07:44:59.744762+00');
INSERT INTO public.orders VALUES (2, '50092e743dadbfc517e4', 5001, '0x739Cc7bbcbc192168f4BfA9Eb318Ad72cd0aE93C', 1797752699536, '{"legs": [{"game": "Home 10 – Away 10", "odds": {"$bigint": "1850000000000"}, "gameId": "1006000000000090000011", "market": "Match Result", "outcome": "Home 10", "outcomeId": "1", "comboBarred": false, "conditionId": "600610060000000000900000110000000000001400000001"}], "odds": {"$bigint": "1850000000000"}, "order": {"nonce": {"$bigint": "1797752699536"}, "amount": {"$bigint": "5000000"}, "minOdds": {"$bigint": "1830000000000"}, "clientData": {"core": "0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7", "chainId": {"$bigint": "137"}, "affiliate": "0x5000000000000000000000000000000000000004", "attention": "By signing this transaction, I agree to place a bet for an event on Azuro Protocol", "expiresAt": {"$bigint": "1797752999"}, "isBetSponsored": false, "isFeeSponsored": false, "relayerFeeAmount": {"$bigint": "0"}, "isSponsoredBetReturnable": false}, "selections": [{"outcomeId": "1", "conditionId": "600610060000000000900000110000000000001400000001"}]}, "source": "pinwin"}', 'placed', NULL, '2026-12-20 07:44:59.628+00', 2, '{"environment":"PolygonUSDT","bettor":"0x739cc7bbcbc192168f4bfa9eb318ad72cd0ae93c","betOwner":"0x739cc7bbcbc192168f4bfa9eb318ad72cd0ae93c","clientBetData":{"clientData":{"core":"0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7","chainId":137,"affiliate":"0x5000000000000000000000000000000000000004","attention":"By signing this transaction, I agree to place a bet for an event on Azuro Protocol","expiresAt":1797752999,"isBetSponsored":false,"isFeeSponsored":false,"relayerFeeAmount":"0","isSponsoredBetReturnable":false},"bet":{"conditionId":"600610060000000000900000110000000000001400000001","outcomeId":1,"amount":"5000000","minOdds":"1830000000000","nonce":"1797752699536"}},"bettorSignature":"0x5d201126389a8281ed333920d264b62b3e7b762391b858ae63ffbf57bb02cf1305cbe145f8541d1273518718c5733a299f424a04ca0161e88f3074c1979716791c"}', '2026-12-20 07:45:00.155+00', 35, 1, '2026-12-20 07:45:00.162+00', true, NULL, '2', '0x40dcda2a1fb55e6a34e07b17a3af46d851c592393780042ebc3b92885c1263e5', 36, true, '2026-12-20 07:45:03.203328+00');
INSERT INTO public.orders VALUES (3, '4b080a94660ba01b6606', 5001, '0x739Cc7bbcbc192168f4BfA9Eb318Ad72cd0aE93C', 1797752701763, '{"legs": [{"game": "Home 11 – Away 11", "odds": {"$bigint": "1850000000000"}, "gameId": "1006000000000090000012", "market": "Match Result", "outcome": "Home 11", "outcomeId": "1", "comboBarred": false, "conditionId": "600610060000000000900000120000000000001400000001"}], "odds": {"$bigint": "1850000000000"}, "order": {"nonce": {"$bigint": "1797752701763"}, "amount": {"$bigint": "5000000"}, "minOdds": {"$bigint": "1830000000000"}, "clientData": {"core": "0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7", "chainId": {"$bigint": "137"}, "affiliate": "0x5000000000000000000000000000000000000004", "attention": "By signing this transaction, I agree to place a bet for an event on Azuro Protocol", "expiresAt": {"$bigint": "1797753001"}, "isBetSponsored": false, "isFeeSponsored": false, "relayerFeeAmount": {"$bigint": "0"}, "isSponsoredBetReturnable": false}, "selections": [{"outcomeId": "1", "conditionId": "600610060000000000900000120000000000001400000001"}]}, "source": "pinwin"}', 'placed', NULL, '2026-12-20 07:45:01.857+00', 3, '{"environment":"PolygonUSDT","bettor":"0x739cc7bbcbc192168f4bfa9eb318ad72cd0ae93c","betOwner":"0x739cc7bbcbc192168f4bfa9eb318ad72cd0ae93c","clientBetData":{"clientData":{"core":"0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7","chainId":137,"affiliate":"0x5000000000000000000000000000000000000004","attention":"By signing this transaction, I agree to place a bet for an event on Azuro Protocol","expiresAt":1797753001,"isBetSponsored":false,"isFeeSponsored":false,"relayerFeeAmount":"0","isSponsoredBetReturnable":false},"bet":{"conditionId":"600610060000000000900000120000000000001400000001","outcomeId":1,"amount":"5000000","minOdds":"1830000000000","nonce":"1797752701763"}},"bettorSignature":"0xeb64498b80e4f56480dce8f7c793ba46029ba3ee63b8a47abd3f1e8464082b48653b4ec3b00b121e46491bc7d6b0c9fa2e80b45ff38b0e66a224e661cdba46741b"}', '2026-12-20 07:45:02.362+00', 48, 1, '2026-12-20 07:45:02.367+00', true, NULL, '3', '0xfe0fe4be21cad4275546aa856bbed41923244d43be6865b26faa945294679903', 49, true, '2026-12-20 07:45:05.408615+00');
INSERT INTO public.paces VALUES ('telegram', '2026-12-20 07:45:04.992825+00');
INSERT INTO public.players VALUES (5001, '2026-12-20 07:44:55.632+00', 'en', '{"muted": [], "language": "en", "slippage": 0, "favourites": ["6c2a8d87a4"], "oddsFormat": "decimal"}');
INSERT INTO public.quotes VALUES ('b17db703c147d1997918', 5001, 1, 'combo', '[{"legs": [{"game": "Home 0 – Away 0", "odds": {"$bigint": "1850000000000"}, "gameId": "1006000000000090000001", "market": "Match Result", "outcome": "Home 0", "outcomeId": "1", "comboBarred": false, "conditionId": "600610060000000000900000010000000000001400000001"}], "odds": {"$bigint": "1850000000000"}, "order": {"nonce": {"$bigint": "1797752695900"}, "amount": {"$bigint": "5000000"}, "minOdds": {"$bigint": "1830000000000"}, "clientData": {"core": "0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7", "chainId": {"$bigint": "137"}, "affiliate": "0x5000000000000000000000000000000000000004", "attention": "By signing this transaction, I agree to place a bet for an event on Azuro Protocol", "expiresAt": {"$bigint": "1797752995"}, "isBetSponsored": false, "isFeeSponsored": false, "relayerFeeAmount": {"$bigint": "0"}, "isSponsoredBetReturnable": false}, "selections": [{"outcomeId": "1", "conditionId": "600610060000000000900000010000000000001400000001"}]}, "source": "pinwin"}]', 5200000, 2, 'taken', '2026-12-20 07:46:55.97+00', 7);
INSERT INTO public.quotes VALUES ('50092e743dadbfc517e4', 5001, 3, 'combo', '[{"legs": [{"game": "Home 10 – Away 10", "odds": {"$bigint": "1850000000000"}, "gameId": "1006000000000090000011", "market": "Match Result", "outcome": "Home 10", "outcomeId": "1", "comboBarred": false, "conditionId": "600610060000000000900000110000000000001400000001"}], "odds": {"$bigint": "1850000000000"}, "order": {"nonce": {"$bigint": "1797752699536"}, "amount": {"$bigint": "5000000"}, "minOdds": {"$bigint": "1830000000000"}, "clientData": {"core": "0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7", "chainId": {"$bigint": "137"}, "affiliate": "0x5000000000000000000000000000000000000004", "attention": "By signing this transaction, I agree to place a bet for an event on Azuro Protocol", "expiresAt": {"$bigint": "1797752999"}, "isBetSponsored": false, "isFeeSponsored": false, "relayerFeeAmount": {"$bigint": "0"}, "isSponsoredBetReturnable": false}, "selections": [{"outcomeId": "1", "conditionId": "600610060000000000900000110000000000001400000001"}]}, "source": "pinwin"}]', 5200000, 2, 'taken', '2026-12-20 07:46:59.599+00', 13);
INSERT INTO public.quotes VALUES ('4b080a94660ba01b6606', 5001, 5, 'combo', '[{"legs": [{"game": "Home 11 – Away 11", "odds": {"$bigint": "1850000000000"}, "gameId": "1006000000000090000012", "market": "Match Result", "outcome": "Home 11", "outcomeId": "1", "comboBarred": false, "conditionId": "600610060000000000900000120000000000001400000001"}], "odds": {"$bigint": "1850000000000"}, "order": {"nonce": {"$bigint": "1797752701763"}, "amount": {"$bigint": "5000000"}, "minOdds": {"$bigint": "1830000000000"}, "clientData": {"core": "0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7", "chainId": {"$bigint": "137"}, "affiliate": "0x5000000000000000000000000000000000000004", "attention": "By signing this transaction, I agree to place a bet for an event on Azuro Protocol", "expiresAt": {"$bigint": "1797753001"}, "isBetSponsored": false, "isFeeSponsored": false, "relayerFeeAmount": {"$bigint": "0"}, "isSponsoredBetReturnable": false}, "selections": [{"outcomeId": "1", "conditionId": "600610060000000000900000120000000000001400000001"}]}, "source": "pinwin"}]', 5200000, 2, 'taken', '2026-12-20 07:47:01.808+00', 17);
INSERT INTO public.quotes VALUES ('c13c323ecbfe2488262c', 5001, 7, 'combo', '[{"legs": [{"game": "Home 0 – Away 0", "odds": {"$bigint": "1850000000000"}, "gameId": "1006000000000090000001", "market": "Match Result", "outcome": "Home 0", "outcomeId": "1", "comboBarred": false, "conditionId": "600610060000000000900000010000000000001400000001"}], "odds": {"$bigint": "1850000000000"}, "order": {"nonce": {"$bigint": "1797752709265"}, "amount": {"$bigint": "1000000"}, "minOdds": {"$bigint": "1830000000000"}, "clientData": {"core": "0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7", "chainId": {"$bigint": "137"}, "affiliate": "0x5000000000000000000000000000000000000004", "attention": "By signing this transaction, I agree to place a bet for an event on Azuro Protocol", "expiresAt": {"$bigint": "1797753009"}, "isBetSponsored": false, "isFeeSponsored": false, "relayerFeeAmount": {"$bigint": "0"}, "isSponsoredBetReturnable": false}, "selections": [{"outcomeId": "1", "conditionId": "600610060000000000900000010000000000001400000001"}]}, "source": "pinwin"}]', 1200000, 2, 'dropped', '2026-12-20 07:47:09.293+00', NULL);
INSERT INTO public.quotes VALUES ('78309cd8e73051079b9f', 5001, 12, 'combo', '[{"legs": [{"game": "Home 3 – Away 3", "odds": {"$bigint": "1850000000000"}, "gameId": "1006000000000090000004", "market": "Match Result", "outcome": "Home 3", "outcomeId": "1", "comboBarred": false, "conditionId": "600610060000000000900000040000000000001400000001"}], "odds": {"$bigint": "1850000000000"}, "order": {"nonce": {"$bigint": "1797752858277"}, "amount": {"$bigint": "3000000"}, "minOdds": {"$bigint": "1850000000000"}, "clientData": {"core": "0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7", "chainId": {"$bigint": "137"}, "affiliate": "0x5000000000000000000000000000000000000004", "attention": "By signing this transaction, I agree to place a bet for an event on Azuro Protocol", "expiresAt": {"$bigint": "1797753158"}, "isBetSponsored": false, "isFeeSponsored": false, "relayerFeeAmount": {"$bigint": "0"}, "isSponsoredBetReturnable": false}, "selections": [{"outcomeId": "1", "conditionId": "600610060000000000900000040000000000001400000001"}]}, "source": "pinwin"}]', 3200000, 0, 'open', '2026-12-20 07:49:38.314+00', NULL);
INSERT INTO public.receipts VALUES (5001, 7);
INSERT INTO public.receipts VALUES (5001, 13);
INSERT INTO public.receipts VALUES (5001, 17);
INSERT INTO public.routines VALUES ('deposits', 137, NULL, '2026-12-20 07:45:07.851721+00');
INSERT INTO public.routines VALUES ('results', 139, '2026-12-20 07:47:38+00', '2026-12-20 07:45:07.856551+00');
INSERT INTO public.routines VALUES ('reconciliation', NULL, NULL, '2026-12-20 07:45:35.517702+00');
INSERT INTO public.routines VALUES ('pruning', NULL, NULL, '2026-12-20 07:48:55.700066+00');
INSERT INTO public.routines VALUES ('contracts', NULL, NULL, '2026-12-20 07:45:11.735242+00');
INSERT INTO public.safeguards VALUES (5001, NULL, true, 59925093, 0, NULL, NULL, '2026-12-20 07:46:07.17+00', 151);
INSERT INTO public.secret_messages VALUES (1, 5001, 150, false, '2026-12-20 07:48:07.166694+00');
INSERT INTO public.secret_messages VALUES (2, 5001, 152, true, '2026-12-20 07:45:07.223605+00');
INSERT INTO public.slips VALUES (5001, '[{"game": "Home 3 – Away 3", "odds": {"$bigint": "1850000000000"}, "gameId": "1006000000000090000004", "market": "Match Result", "outcome": "Home 3", "outcomeId": "1", "comboBarred": false, "conditionId": "600610060000000000900000040000000000001400000001"}]', 'combo', 12);
INSERT INTO public.transactions VALUES (1, 5001, '0x739Cc7bbcbc192168f4BfA9Eb318Ad72cd0aE93C', '{"kind": "approve", "amount": {"$bigint": "5200000"}}', 'done', NULL, '2026-12-20 07:44:56.111+00', '2026-12-20 07:46:56.049+00', 0, 64258, '[{"raw": "0x02f8b28189808506fc23ac008514f46b040082fb0294c2132d05d31c914a87c6611c10748aeb04b58e8f80b844095ea7b30000000000000000000000008da05c0021e6b35865fdc959c54dcef3a4abba9d00000000000000000000000000000000000000000000000000000000004f5880c001a0bd98fb81e17951fc2761f5bbe7a641b855bcaaaff4fcc0d0fdafb9776bbd0793a03840b80dbc85f6ca1ea846612d5f646fe9bfb3ebd323eb9d1446de4c61142898", "hash": "0xbcd69de027e6786ca3676f98f81500a65e5e4b032e98a405d4d7fe15a26ce440", "signedAt": 1797752696162, "maxFeePerGas": {"$bigint": "90000000000"}, "maxPriorityFeePerGas": {"$bigint": "30000000000"}}]', '2026-12-20 07:44:56.183+00', NULL, '0xbcd69de027e6786ca3676f98f81500a65e5e4b032e98a405d4d7fe15a26ce440', 13, '2026-12-20 07:44:57.097898+00', false, NULL, NULL, 0);
INSERT INTO public.transactions VALUES (2, 5001, '0x739Cc7bbcbc192168f4BfA9Eb318Ad72cd0aE93C', '{"kind": "approve", "amount": {"$bigint": "5200000"}}', 'done', NULL, '2026-12-20 07:44:59.673+00', '2026-12-20 07:46:59.628+00', 1, 42543, '[{"raw": "0x02f8b28189018506fc23ac008514f46b040082a62f94c2132d05d31c914a87c6611c10748aeb04b58e8f80b844095ea7b30000000000000000000000008da05c0021e6b35865fdc959c54dcef3a4abba9d00000000000000000000000000000000000000000000000000000000004f5880c080a00a959e1817ba91733b759003e4e0685a7894543bfe9bee6b420b305b3c35d443a037cfab7b7073d73c91c6ea12b7ddad2df5e6ae5a3a79b7ab30a9e60fd7c33b70", "hash": "0x24da0742a1c962a6ffce45d49b76ca2446771c339bcdc6ea236ecf264a56078a", "signedAt": 1797752699749, "maxFeePerGas": {"$bigint": "90000000000"}, "maxPriorityFeePerGas": {"$bigint": "30000000000"}}]', '2026-12-20 07:44:59.783+00', NULL, '0x24da0742a1c962a6ffce45d49b76ca2446771c339bcdc6ea236ecf264a56078a', 33, '2026-12-20 07:45:00.661337+00', false, NULL, NULL, 0);
INSERT INTO public.transactions VALUES (3, 5001, '0x739Cc7bbcbc192168f4BfA9Eb318Ad72cd0aE93C', '{"kind": "approve", "amount": {"$bigint": "5200000"}}', 'done', NULL, '2026-12-20 07:45:01.89+00', '2026-12-20 07:47:01.857+00', 2, 42543, '[{"raw": "0x02f8b28189028506fc23ac008514f46b040082a62f94c2132d05d31c914a87c6611c10748aeb04b58e8f80b844095ea7b30000000000000000000000008da05c0021e6b35865fdc959c54dcef3a4abba9d00000000000000000000000000000000000000000000000000000000004f5880c001a0b5d92aa37f00e3a901e459f56ba26e018822f0213bd48a4f11287bd42972f334a0070267fe2f07db194ff8fc565d6fe9cc73c37f9c5cbca1a5698b1c79d1d8da50", "hash": "0xe0d52f43d5d0b3352d4520caac2080376455c897439b427d0d0a2a0a5ceff2b0", "signedAt": 1797752701969, "maxFeePerGas": {"$bigint": "90000000000"}, "maxPriorityFeePerGas": {"$bigint": "30000000000"}}]', '2026-12-20 07:45:02.005+00', NULL, '0xe0d52f43d5d0b3352d4520caac2080376455c897439b427d0d0a2a0a5ceff2b0', 46, '2026-12-20 07:45:02.864047+00', false, NULL, NULL, 0);
INSERT INTO public.wallets VALUES (5001, '0x739Cc7bbcbc192168f4BfA9Eb318Ad72cd0aE93C', 1, 'v1.TmHblZq_8NFTqXC5WpeWqz7wrEFx3BvwRgvgJlGPAJkXMpbYE7wv5AHuoIFXEfzyhMteOvZrIT6QO1Ki', 'v1.UhdugjCxU-4qLROH0JBOAck6Ks17yUuufPJ4IdrQtUqoKHTpge2P1-sPgXdZsoLA', NULL);
SELECT pg_catalog.setval('drizzle.__drizzle_migrations_id_seq', 7, true);
SELECT pg_catalog.setval('graphile_worker.job_queues_id_seq', 1, false);
SELECT pg_catalog.setval('graphile_worker.jobs_id_seq1', 120, true);
SELECT pg_catalog.setval('graphile_worker.tasks_id_seq', 133, true);
SELECT pg_catalog.setval('public.bets_id_seq', 3, true);
SELECT pg_catalog.setval('public.gas_grants_id_seq', 1, false);
SELECT pg_catalog.setval('public.notices_id_seq', 14, true);
SELECT pg_catalog.setval('public.orders_id_seq', 3, true);
SELECT pg_catalog.setval('public.secret_messages_id_seq', 2, true);
SELECT pg_catalog.setval('public.transactions_id_seq', 3, true);
ALTER TABLE ONLY drizzle.__drizzle_migrations
    ADD CONSTRAINT __drizzle_migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_pkey1 PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_queue_name_key UNIQUE (queue_name);
ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_key_key1 UNIQUE (key);
ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_pkey1 PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_known_crontabs
    ADD CONSTRAINT known_crontabs_pkey PRIMARY KEY (identifier);
ALTER TABLE ONLY graphile_worker.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_identifier_key UNIQUE (identifier);
ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.address_book
    ADD CONSTRAINT address_book_player_id_address_pk PRIMARY KEY (player_id, address);
ALTER TABLE ONLY public.bets
    ADD CONSTRAINT bets_alias_unique UNIQUE (alias);
ALTER TABLE ONLY public.bets
    ADD CONSTRAINT bets_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.call_cards
    ADD CONSTRAINT call_cards_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.cashouts
    ADD CONSTRAINT cashouts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.deposit_cues
    ADD CONSTRAINT deposit_cues_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.deposits
    ADD CONSTRAINT deposits_hash_log_index_pk PRIMARY KEY (hash, log_index);
ALTER TABLE ONLY public.dialogs
    ADD CONSTRAINT dialogs_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.exclusions
    ADD CONSTRAINT exclusions_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.gas_grants
    ADD CONSTRAINT gas_grants_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.groups
    ADD CONSTRAINT groups_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.implementations
    ADD CONSTRAINT implementations_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.limits
    ADD CONSTRAINT limits_player_id_kind_pk PRIMARY KEY (player_id, kind);
ALTER TABLE ONLY public.live_cards
    ADD CONSTRAINT live_cards_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.mailboxes
    ADD CONSTRAINT mailboxes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.master_keys
    ADD CONSTRAINT master_keys_fingerprint_unique UNIQUE (fingerprint);
ALTER TABLE ONLY public.master_keys
    ADD CONSTRAINT master_keys_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.notices
    ADD CONSTRAINT notices_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.paces
    ADD CONSTRAINT paces_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pauses
    ADD CONSTRAINT pauses_pkey PRIMARY KEY (reason);
ALTER TABLE ONLY public.players
    ADD CONSTRAINT players_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.quotes
    ADD CONSTRAINT quotes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.receipts
    ADD CONSTRAINT receipts_player_id_message_id_pk PRIMARY KEY (player_id, message_id);
ALTER TABLE ONLY public.routines
    ADD CONSTRAINT routines_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.safeguards
    ADD CONSTRAINT safeguards_pkey PRIMARY KEY (player_id);
ALTER TABLE ONLY public.secret_messages
    ADD CONSTRAINT secret_messages_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.shares
    ADD CONSTRAINT shares_group_id_user_id_pk PRIMARY KEY (group_id, user_id);
ALTER TABLE ONLY public.slips
    ADD CONSTRAINT slips_pkey PRIMARY KEY (player_id);
ALTER TABLE ONLY public.transactions
    ADD CONSTRAINT transactions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.wallets
    ADD CONSTRAINT wallets_address_unique UNIQUE (address);
ALTER TABLE ONLY public.wallets
    ADD CONSTRAINT wallets_pkey PRIMARY KEY (player_id);
CREATE INDEX jobs_main_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id, job_queue_id) WHERE (is_available = true);
CREATE INDEX jobs_no_queue_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id) WHERE ((is_available = true) AND (job_queue_id IS NULL));
CREATE INDEX bets_by_player ON public.bets USING btree (player_id, placed_at);
CREATE UNIQUE INDEX bets_one_per_token ON public.bets USING btree (bet_id, player_id);
CREATE INDEX bets_unclaimed ON public.bets USING btree (auto_claim_at) WHERE ((state = ANY (ARRAY['won'::text, 'void'::text])) AND (NOT paid));
CREATE INDEX bets_unfinished ON public.bets USING btree (id) WHERE ((state = 'open'::text) OR ((state = ANY (ARRAY['won'::text, 'void'::text])) AND (NOT paid)));
CREATE UNIQUE INDEX call_cards_one_open ON public.call_cards USING btree (player_id) WHERE (state = ANY (ARRAY['open'::text, 'warned'::text]));
CREATE INDEX cashouts_due ON public.cashouts USING btree (due_at) WHERE (NOT final);
CREATE UNIQUE INDEX cashouts_one_live ON public.cashouts USING btree (player_id, bet_id) WHERE (state = ANY (ARRAY['open'::text, 'confirmed'::text, 'signed'::text, 'paid'::text]));
CREATE INDEX claims_due ON public.claims USING btree (due_at) WHERE (state = 'sending'::text);
CREATE INDEX gas_grants_by_time ON public.gas_grants USING btree (at);
CREATE INDEX live_cards_due ON public.live_cards USING btree (due_at);
CREATE INDEX notices_unsent ON public.notices USING btree (chat_id, id) WHERE (sent_at IS NULL);
CREATE INDEX orders_by_quote ON public.orders USING btree (quote_id);
CREATE INDEX orders_due ON public.orders USING btree (due_at) WHERE (NOT final);
CREATE UNIQUE INDEX orders_one_per_nonce ON public.orders USING btree (player_id, nonce);
CREATE UNIQUE INDEX quotes_one_open ON public.quotes USING btree (player_id) WHERE (state = 'open'::text);
CREATE INDEX secret_messages_due ON public.secret_messages USING btree (due_at) WHERE (NOT deleted);
CREATE UNIQUE INDEX secret_messages_one ON public.secret_messages USING btree (chat_id, message_id);
CREATE INDEX shares_by_user ON public.shares USING btree (user_id);
CREATE INDEX transactions_by_player ON public.transactions USING btree (player_id, id);
CREATE INDEX transactions_due ON public.transactions USING btree (due_at) WHERE (state = ANY (ARRAY['queued'::text, 'sent'::text, 'mined'::text]));
CREATE UNIQUE INDEX transactions_one_per_nonce ON public.transactions USING btree (sender, nonce);
ALTER TABLE ONLY public.address_book
    ADD CONSTRAINT address_book_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.bets
    ADD CONSTRAINT bets_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.call_cards
    ADD CONSTRAINT call_cards_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.call_cards
    ADD CONSTRAINT call_cards_transaction_id_transactions_id_fk FOREIGN KEY (transaction_id) REFERENCES public.transactions(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.cashouts
    ADD CONSTRAINT cashouts_approval_id_transactions_id_fk FOREIGN KEY (approval_id) REFERENCES public.transactions(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.cashouts
    ADD CONSTRAINT cashouts_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_transaction_id_transactions_id_fk FOREIGN KEY (transaction_id) REFERENCES public.transactions(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.deposits
    ADD CONSTRAINT deposits_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.limits
    ADD CONSTRAINT limits_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.live_cards
    ADD CONSTRAINT live_cards_id_players_id_fk FOREIGN KEY (id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_approval_id_transactions_id_fk FOREIGN KEY (approval_id) REFERENCES public.transactions(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_quote_id_quotes_id_fk FOREIGN KEY (quote_id) REFERENCES public.quotes(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.quotes
    ADD CONSTRAINT quotes_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.receipts
    ADD CONSTRAINT receipts_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.safeguards
    ADD CONSTRAINT safeguards_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.shares
    ADD CONSTRAINT shares_group_id_groups_id_fk FOREIGN KEY (group_id) REFERENCES public.groups(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.slips
    ADD CONSTRAINT slips_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.transactions
    ADD CONSTRAINT transactions_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.wallets
    ADD CONSTRAINT wallets_key_version_master_keys_version_fk FOREIGN KEY (key_version) REFERENCES public.master_keys(version);
ALTER TABLE ONLY public.wallets
    ADD CONSTRAINT wallets_player_id_players_id_fk FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE graphile_worker._private_job_queues ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_jobs ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_known_crontabs ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_tasks ENABLE ROW LEVEL SECURITY;
