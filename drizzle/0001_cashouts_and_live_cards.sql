CREATE TABLE "cashouts" (
	"id" text PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"owner" text NOT NULL,
	"bet_id" text NOT NULL,
	"calculation_id" text NOT NULL,
	"order" jsonb NOT NULL,
	"amount" numeric(78, 0) NOT NULL,
	"needs_approval" boolean NOT NULL,
	"submit_by" timestamp with time zone NOT NULL,
	"offered_at_block" bigint NOT NULL,
	"state" text DEFAULT 'open' NOT NULL,
	"failure" jsonb,
	"message_id" integer,
	"approval_id" bigint,
	"body" text,
	"signed_at" timestamp with time zone,
	"posts" integer DEFAULT 0 NOT NULL,
	"answered" boolean DEFAULT false NOT NULL,
	"remote_id" text,
	"hash" text,
	"final" boolean DEFAULT true NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "live_cards" (
	"id" bigint PRIMARY KEY NOT NULL,
	"message_id" integer NOT NULL,
	"game_id" text NOT NULL,
	"until" timestamp with time zone NOT NULL,
	"shown" jsonb NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "cashouts" ADD CONSTRAINT "cashouts_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cashouts" ADD CONSTRAINT "cashouts_approval_id_transactions_id_fk" FOREIGN KEY ("approval_id") REFERENCES "public"."transactions"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "live_cards" ADD CONSTRAINT "live_cards_id_players_id_fk" FOREIGN KEY ("id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "cashouts_one_live" ON "cashouts" USING btree ("player_id","bet_id") WHERE state in ('open', 'confirmed', 'signed', 'paid');--> statement-breakpoint
CREATE INDEX "cashouts_due" ON "cashouts" USING btree ("due_at") WHERE not final;--> statement-breakpoint
CREATE INDEX "live_cards_due" ON "live_cards" USING btree ("due_at");