CREATE TABLE "sentence_links" (
	"id" text PRIMARY KEY NOT NULL,
	"sentence" text NOT NULL,
	"made_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "followed_teams" (
	"player_id" bigint NOT NULL,
	"team_key" text NOT NULL,
	"name" text NOT NULL,
	CONSTRAINT "followed_teams_player_id_team_key_pk" PRIMARY KEY("player_id","team_key")
);
--> statement-breakpoint
CREATE TABLE "kickoff_reminders" (
	"player_id" bigint NOT NULL,
	"game_id" text NOT NULL,
	"starts_at" timestamp with time zone NOT NULL,
	CONSTRAINT "kickoff_reminders_player_id_game_id_starts_at_pk" PRIMARY KEY("player_id","game_id","starts_at")
);
--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "from_slip" boolean DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "typed_in" integer;--> statement-breakpoint
ALTER TABLE "slips" ADD COLUMN "typed_bet" jsonb;--> statement-breakpoint
ALTER TABLE "dialogs" ADD COLUMN "asked_in" integer;--> statement-breakpoint
ALTER TABLE "call_cards" ADD COLUMN "typed_in" integer;--> statement-breakpoint
ALTER TABLE "followed_teams" ADD CONSTRAINT "followed_teams_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "kickoff_reminders" ADD CONSTRAINT "kickoff_reminders_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "followed_teams_by_team" ON "followed_teams" USING btree ("team_key");