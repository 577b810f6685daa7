CREATE TABLE "row_macs" (
	"subject" text PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"digest" text NOT NULL,
	"facts" jsonb NOT NULL,
	"mac" text NOT NULL,
	"keep_until" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "seeds" (
	"version" integer PRIMARY KEY NOT NULL,
	"key_version" integer NOT NULL,
	"sealed_seed" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "spare_wallets" (
	"address" text PRIMARY KEY NOT NULL,
	"key_version" integer NOT NULL,
	"sealed_key" text NOT NULL,
	"player_id" bigint,
	"retired_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "restore_checks" (
	"player_id" bigint PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "restores" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"backup_at" timestamp with time zone,
	"started_at" timestamp with time zone,
	"from_block" bigint,
	"to_block" bigint
);
--> statement-breakpoint
CREATE TABLE "security_events" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"event" jsonb NOT NULL,
	"at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "outflows" (
	"hash" text NOT NULL,
	"log_index" integer NOT NULL,
	"player_id" bigint NOT NULL,
	CONSTRAINT "outflows_hash_log_index_pk" PRIMARY KEY("hash","log_index")
);
--> statement-breakpoint
CREATE TABLE "contract_changes" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"told_up_to" bigint DEFAULT 0 NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "safeguards" ADD COLUMN "code_accepted_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "safeguards" ADD COLUMN "totp_ends_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "safeguards" ADD COLUMN "totp_end_reminded" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "origin" jsonb;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "unknown_because" text;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "short_of" numeric(78, 0);--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "search_from" bigint;--> statement-breakpoint
ALTER TABLE "row_macs" ADD CONSTRAINT "row_macs_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "seeds" ADD CONSTRAINT "seeds_key_version_master_keys_version_fk" FOREIGN KEY ("key_version") REFERENCES "public"."master_keys"("version") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "spare_wallets" ADD CONSTRAINT "spare_wallets_key_version_master_keys_version_fk" FOREIGN KEY ("key_version") REFERENCES "public"."master_keys"("version") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "spare_wallets" ADD CONSTRAINT "spare_wallets_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "restore_checks" ADD CONSTRAINT "restore_checks_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "security_events" ADD CONSTRAINT "security_events_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "outflows" ADD CONSTRAINT "outflows_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "row_macs_by_player" ON "row_macs" USING btree ("player_id");--> statement-breakpoint
CREATE UNIQUE INDEX "spare_wallets_one_next" ON "spare_wallets" USING btree ("player_id") WHERE retired_at is null;--> statement-breakpoint
CREATE INDEX "security_events_by_player" ON "security_events" USING btree ("player_id","id");