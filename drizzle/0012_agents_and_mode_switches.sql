CREATE TABLE "agent_tokens" (
	"id" text PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"name" text NOT NULL,
	"hash" text NOT NULL,
	"made_at" timestamp with time zone NOT NULL,
	"used_at" timestamp with time zone,
	CONSTRAINT "agent_tokens_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
CREATE TABLE "proposals" (
	"id" text PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"token_id" text NOT NULL,
	"agent" text NOT NULL,
	"kind" text NOT NULL,
	"card_id" text NOT NULL,
	"ending" text,
	"made_at" timestamp with time zone NOT NULL,
	CONSTRAINT "proposals_cardId_unique" UNIQUE("card_id")
);
--> statement-breakpoint
ALTER TABLE "play_accounts" ADD COLUMN "switched_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "agent_tokens" ADD CONSTRAINT "agent_tokens_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "proposals" ADD CONSTRAINT "proposals_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "agent_tokens_by_player" ON "agent_tokens" USING btree ("player_id");--> statement-breakpoint
CREATE INDEX "proposals_by_player" ON "proposals" USING btree ("player_id");