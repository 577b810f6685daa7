CREATE TABLE "address_book" (
	"player_id" bigint NOT NULL,
	"address" text NOT NULL,
	"label" text NOT NULL,
	"usable_at" timestamp with time zone NOT NULL,
	CONSTRAINT "address_book_player_id_address_pk" PRIMARY KEY("player_id","address")
);
--> statement-breakpoint
CREATE TABLE "exclusions" (
	"user_id" bigint PRIMARY KEY NOT NULL,
	"until" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "limits" (
	"player_id" bigint NOT NULL,
	"kind" text NOT NULL,
	"amount" numeric(78, 0) NOT NULL,
	"raise_at" timestamp with time zone,
	"raise_to" numeric(78, 0),
	CONSTRAINT "limits_player_id_kind_pk" PRIMARY KEY("player_id","kind")
);
--> statement-breakpoint
CREATE TABLE "safeguards" (
	"player_id" bigint PRIMARY KEY NOT NULL,
	"book_locked_until" timestamp with time zone,
	"codes_on" boolean DEFAULT false NOT NULL,
	"last_code_step" bigint DEFAULT 0 NOT NULL,
	"wrong_codes" integer DEFAULT 0 NOT NULL,
	"codes_locked_until" timestamp with time zone,
	"challenge" jsonb,
	"challenged_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "secret_messages" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"chat_id" bigint NOT NULL,
	"message_id" integer NOT NULL,
	"deleted" boolean DEFAULT false NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "call_cards" (
	"id" text PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"call" jsonb NOT NULL,
	"doubtful" boolean DEFAULT false NOT NULL,
	"state" text DEFAULT 'open' NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"message_id" integer,
	"transaction_id" bigint
);
--> statement-breakpoint
CREATE TABLE "deposit_cues" (
	"id" text PRIMARY KEY NOT NULL,
	"heard_at" timestamp with time zone NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "deposits" (
	"hash" text NOT NULL,
	"log_index" integer NOT NULL,
	"player_id" bigint NOT NULL,
	CONSTRAINT "deposits_hash_log_index_pk" PRIMARY KEY("hash","log_index")
);
--> statement-breakpoint
CREATE TABLE "gas_grants" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"user_id" bigint NOT NULL,
	"wei" numeric(78, 0) NOT NULL,
	"at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "bets" ADD COLUMN "auto_claim_at" timestamp with time zone DEFAULT 'epoch' NOT NULL;--> statement-breakpoint
ALTER TABLE "claims" ADD COLUMN "sponsored_gas" numeric(78, 0);--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "sponsored" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "top_up_id" bigint;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "notice" jsonb;--> statement-breakpoint
ALTER TABLE "wallets" ADD COLUMN "sealed_code_secret" text;--> statement-breakpoint
ALTER TABLE "wallets" ADD COLUMN "stream_id" text;--> statement-breakpoint
ALTER TABLE "address_book" ADD CONSTRAINT "address_book_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "limits" ADD CONSTRAINT "limits_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "safeguards" ADD CONSTRAINT "safeguards_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "call_cards" ADD CONSTRAINT "call_cards_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "call_cards" ADD CONSTRAINT "call_cards_transaction_id_transactions_id_fk" FOREIGN KEY ("transaction_id") REFERENCES "public"."transactions"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "deposits" ADD CONSTRAINT "deposits_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "secret_messages_one" ON "secret_messages" USING btree ("chat_id","message_id");--> statement-breakpoint
CREATE INDEX "secret_messages_due" ON "secret_messages" USING btree ("due_at") WHERE not deleted;--> statement-breakpoint
CREATE UNIQUE INDEX "call_cards_one_open" ON "call_cards" USING btree ("player_id") WHERE state in ('open', 'warned');--> statement-breakpoint
CREATE INDEX "gas_grants_by_time" ON "gas_grants" USING btree ("at");--> statement-breakpoint
CREATE INDEX "bets_unclaimed" ON "bets" USING btree ("auto_claim_at") WHERE state in ('won', 'void') and not paid;