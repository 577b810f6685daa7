CREATE TABLE "bets" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"bet_id" text NOT NULL,
	"legs" jsonb NOT NULL,
	"stake" numeric(78, 0) NOT NULL,
	"fee" numeric(78, 0) DEFAULT 0 NOT NULL,
	"odds" numeric(78, 0) NOT NULL,
	"hash" text NOT NULL,
	"placed_at" timestamp with time zone NOT NULL,
	"state" text DEFAULT 'open' NOT NULL,
	"settled_at" timestamp with time zone,
	"payout" numeric(78, 0) DEFAULT 0 NOT NULL,
	"paid" boolean DEFAULT false NOT NULL,
	"claim_id" text,
	"indexed_at_block" bigint DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "claims" (
	"id" text PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"items" jsonb NOT NULL,
	"source" text NOT NULL,
	"mismatch" text,
	"state" text DEFAULT 'open' NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"message_id" integer,
	"transaction_id" bigint,
	"paid" numeric(78, 0),
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "orders" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"quote_id" text NOT NULL,
	"player_id" bigint NOT NULL,
	"bettor" text NOT NULL,
	"nonce" numeric(78, 0) NOT NULL,
	"bet" jsonb NOT NULL,
	"state" text DEFAULT 'confirmed' NOT NULL,
	"waiting_for" text,
	"confirmed_at" timestamp with time zone NOT NULL,
	"approval_id" bigint,
	"body" text,
	"signed_at" timestamp with time zone,
	"signed_at_block" bigint,
	"posts" integer DEFAULT 0 NOT NULL,
	"posted_at" timestamp with time zone,
	"answered" boolean DEFAULT false NOT NULL,
	"reason" jsonb,
	"bet_id" text,
	"hash" text,
	"block" bigint,
	"final" boolean DEFAULT false NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "quotes" (
	"id" text PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"slip_revision" integer NOT NULL,
	"mode" text NOT NULL,
	"bets" jsonb NOT NULL,
	"approval" numeric(78, 0),
	"slippage" integer NOT NULL,
	"state" text DEFAULT 'open' NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"message_id" integer
);
--> statement-breakpoint
CREATE TABLE "slips" (
	"player_id" bigint PRIMARY KEY NOT NULL,
	"legs" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"mode" text DEFAULT 'combo' NOT NULL,
	"revision" integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "dialogs" (
	"key" text PRIMARY KEY NOT NULL,
	"state" text NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "players" (
	"id" bigint PRIMARY KEY NOT NULL,
	"joined_at" timestamp with time zone NOT NULL,
	"app_language" text NOT NULL,
	"preferences" jsonb DEFAULT '{}'::jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "master_keys" (
	"version" integer PRIMARY KEY NOT NULL,
	"fingerprint" text NOT NULL,
	CONSTRAINT "master_keys_fingerprint_unique" UNIQUE("fingerprint")
);
--> statement-breakpoint
CREATE TABLE "transactions" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"sender" text NOT NULL,
	"call" jsonb NOT NULL,
	"state" text DEFAULT 'queued' NOT NULL,
	"failure" text,
	"queued_at" timestamp with time zone NOT NULL,
	"sign_by" timestamp with time zone,
	"nonce" integer,
	"gas" bigint,
	"attempts" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"broadcast_at" timestamp with time zone,
	"missing_since" timestamp with time zone,
	"hash" text,
	"block" bigint,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "wallets" (
	"player_id" bigint PRIMARY KEY NOT NULL,
	"address" text NOT NULL,
	"key_version" integer NOT NULL,
	"sealed_key" text NOT NULL,
	CONSTRAINT "wallets_address_unique" UNIQUE("address")
);
--> statement-breakpoint
CREATE TABLE "mailboxes" (
	"id" bigint PRIMARY KEY NOT NULL,
	"closed" boolean DEFAULT false NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "notices" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"chat_id" bigint NOT NULL,
	"notice" jsonb NOT NULL,
	"sent_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "paces" (
	"id" text PRIMARY KEY NOT NULL,
	"next_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "routines" (
	"id" text PRIMARY KEY NOT NULL,
	"cursor" bigint,
	"fresh_at" timestamp with time zone,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "bets" ADD CONSTRAINT "bets_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "claims" ADD CONSTRAINT "claims_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "claims" ADD CONSTRAINT "claims_transaction_id_transactions_id_fk" FOREIGN KEY ("transaction_id") REFERENCES "public"."transactions"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "orders" ADD CONSTRAINT "orders_quote_id_quotes_id_fk" FOREIGN KEY ("quote_id") REFERENCES "public"."quotes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "orders" ADD CONSTRAINT "orders_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "orders" ADD CONSTRAINT "orders_approval_id_transactions_id_fk" FOREIGN KEY ("approval_id") REFERENCES "public"."transactions"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "quotes" ADD CONSTRAINT "quotes_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "slips" ADD CONSTRAINT "slips_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "transactions" ADD CONSTRAINT "transactions_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "wallets" ADD CONSTRAINT "wallets_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "wallets" ADD CONSTRAINT "wallets_key_version_master_keys_version_fk" FOREIGN KEY ("key_version") REFERENCES "public"."master_keys"("version") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "bets_one_per_token" ON "bets" USING btree ("bet_id","player_id");--> statement-breakpoint
CREATE INDEX "bets_by_player" ON "bets" USING btree ("player_id","placed_at");--> statement-breakpoint
CREATE INDEX "bets_unfinished" ON "bets" USING btree ("id") WHERE state = 'open' or (state in ('won', 'void') and not paid);--> statement-breakpoint
CREATE INDEX "claims_due" ON "claims" USING btree ("due_at") WHERE state = 'sending';--> statement-breakpoint
CREATE UNIQUE INDEX "orders_one_per_nonce" ON "orders" USING btree ("player_id","nonce");--> statement-breakpoint
CREATE INDEX "orders_by_quote" ON "orders" USING btree ("quote_id");--> statement-breakpoint
CREATE INDEX "orders_due" ON "orders" USING btree ("due_at") WHERE not final;--> statement-breakpoint
CREATE UNIQUE INDEX "quotes_one_open" ON "quotes" USING btree ("player_id") WHERE state = 'open';--> statement-breakpoint
CREATE UNIQUE INDEX "transactions_one_per_nonce" ON "transactions" USING btree ("sender","nonce");--> statement-breakpoint
CREATE INDEX "transactions_by_player" ON "transactions" USING btree ("player_id","id");--> statement-breakpoint
CREATE INDEX "transactions_due" ON "transactions" USING btree ("due_at") WHERE state in ('queued', 'sent', 'mined');--> statement-breakpoint
CREATE INDEX "notices_unsent" ON "notices" USING btree ("chat_id","id") WHERE sent_at is null;