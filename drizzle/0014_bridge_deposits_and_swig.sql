CREATE TABLE "bridge_deposits" (
	"id" text PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"quote" jsonb NOT NULL,
	"state" text DEFAULT 'waiting' NOT NULL,
	"changed_at" timestamp with time zone NOT NULL,
	"dismissed" boolean DEFAULT false NOT NULL,
	"final" boolean DEFAULT false NOT NULL,
	"reported_amount" numeric(78, 0),
	"from_block" bigint NOT NULL,
	"payout_hash" text,
	"payout_log_index" integer,
	"paid_out" numeric(78, 0),
	"message_id" integer,
	"solana_signature" text,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "swig_links" (
	"player_id" bigint PRIMARY KEY NOT NULL,
	"address" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "swig_top_ups" (
	"id" text PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"transfer" jsonb NOT NULL,
	"own_address" text,
	"state" text DEFAULT 'open' NOT NULL,
	"failure" text,
	"expires_at" timestamp with time zone NOT NULL,
	"message_id" integer,
	"signed_bytes" text,
	"signature" text,
	"signed_slot" bigint,
	"last_valid_height" bigint,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "bridge_deposits" ADD CONSTRAINT "bridge_deposits_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "swig_links" ADD CONSTRAINT "swig_links_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "swig_top_ups" ADD CONSTRAINT "swig_top_ups_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "bridge_deposits_one_per_payout" ON "bridge_deposits" USING btree ("payout_hash","payout_log_index");--> statement-breakpoint
CREATE INDEX "bridge_deposits_by_player" ON "bridge_deposits" USING btree ("player_id");--> statement-breakpoint
CREATE INDEX "bridge_deposits_due" ON "bridge_deposits" USING btree ("due_at") WHERE not final;--> statement-breakpoint
CREATE UNIQUE INDEX "swig_top_ups_one_open" ON "swig_top_ups" USING btree ("player_id") WHERE state = 'open';--> statement-breakpoint
CREATE UNIQUE INDEX "swig_top_ups_one_in_flight" ON "swig_top_ups" USING btree ("player_id") WHERE state in ('confirmed', 'signed');